<script setup lang="ts">
import { nextTick, ref, useTemplateRef } from 'vue'
import type { Task } from 'vue-react-tandem/tasks'

const { task } = defineProps<{ task: Task }>()
const emit = defineEmits<{
  toggle: [id: string]
  rename: [id: string, title: string]
  remove: [id: string]
}>()

const draft = ref<string | null>(null)
const field = useTemplateRef('field')

async function edit() {
  draft.value = task.title
  await nextTick()
  field.value?.focus()
}

function save() {
  const title = draft.value?.trim()
  if (title) emit('rename', task.id, title)
  draft.value = null
}
</script>

<template>
  <li v-if="draft !== null" class="row">
    <form @submit.prevent="save">
      <input
        ref="field"
        v-model="draft"
        aria-label="Title"
        @keydown.esc="draft = null"
      />
    </form>
  </li>
  <li v-else class="row">
    <label :class="{ done: task.completed }">
      <input
        type="checkbox"
        :checked="task.completed"
        @change="emit('toggle', task.id)"
      />
      {{ task.title }}
    </label>
    <button :aria-label="`Edit ${task.title}`" @click="edit">
      Edit
    </button>
    <button
      :aria-label="`Delete ${task.title}`"
      @click="emit('remove', task.id)"
    >
      Delete
    </button>
  </li>
</template>
