<script setup lang="ts">
import { computed, onMounted, ref, useTemplateRef } from 'vue'
import { isComposing } from '../../shared/browser/keyboard'
import { titleProblem } from '../../shared/tasks'

const { title } = defineProps<{ title: string }>()
const emit = defineEmits<{ save: [title: string]; cancel: [] }>()

const original = title
const draft = ref(title)
const problem = computed(() => titleProblem(draft.value))

const input = useTemplateRef('input')
onMounted(() => input.value?.focus())

function save(): void {
  // Saving an unchanged draft would undo a rename made meanwhile in another tab.
  if (draft.value === original) emit('cancel')
  else if (!problem.value) emit('save', draft.value)
}

function handleKeyDown(event: KeyboardEvent): void {
  if (isComposing(event)) return
  if (event.key === 'Escape') emit('cancel')
  if (event.key === 'Enter') {
    // The focus moves to the Edit button, which this same key would press.
    event.preventDefault()
    save()
  }
}
</script>

<template>
  <div class="editor">
    <input
      ref="input"
      v-model="draft"
      class="edit"
      dir="auto"
      aria-label="Edit task"
      :aria-invalid="problem !== null"
      @keydown="handleKeyDown"
      @blur="save"
    />
    <p v-if="problem" class="problem" role="alert">{{ problem }}</p>
  </div>
</template>
