<script setup lang="ts">
import type { Task } from 'vue-react-tandem/tasks'

defineProps<{ task: Task }>()
const emit = defineEmits<{
  toggle: [id: string]
  remove: [id: string]
}>()
</script>

<template>
  <li class="row">
    <label :class="{ done: task.completed }">
      <input
        type="checkbox"
        :checked="task.completed"
        @change="emit('toggle', task.id)"
      />
      {{ task.title }}
    </label>
    <button
      :aria-label="`Delete ${task.title}`"
      @click="emit('remove', task.id)"
    >
      Delete
    </button>
  </li>
</template>
