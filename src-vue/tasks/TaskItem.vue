<script setup lang="ts">
import type { Direction, Task } from '../../shared/tasks'
import TaskEditor from './TaskEditor.vue'

// Vue skips this component by itself while its props are unchanged.
const { task } = defineProps<{
  task: Task
  isEditing: boolean
  isFirst: boolean
  isLast: boolean
}>()

const emit = defineEmits<{
  edit: [id: string | null]
  toggle: [id: string]
  rename: [id: string, title: string]
  move: [id: string, direction: Direction]
  remove: [id: string]
}>()

function save(title: string): void {
  emit('rename', task.id, title)
  emit('edit', null)
}
</script>

<template>
  <TaskEditor v-if="isEditing" :title="task.title" @save="save" @cancel="emit('edit', null)" />
  <div v-else class="view">
    <input
      class="toggle"
      type="checkbox"
      :aria-label="task.title"
      :checked="task.completed"
      @change="emit('toggle', task.id)"
    />
    <label dir="auto" @dblclick="emit('edit', task.id)">{{ task.title }}</label>
    <button
      class="icon move up"
      :aria-label="`Move up: ${task.title}`"
      :aria-disabled="isFirst"
      @click="emit('move', task.id, 'up')"
    />
    <button
      class="icon move down"
      :aria-label="`Move down: ${task.title}`"
      :aria-disabled="isLast"
      @click="emit('move', task.id, 'down')"
    />
    <button
      class="icon start-edit"
      :aria-label="`Edit: ${task.title}`"
      @click="emit('edit', task.id)"
    />
    <button
      class="icon destroy"
      :aria-label="`Delete: ${task.title}`"
      @click="emit('remove', task.id)"
    />
  </div>
</template>
