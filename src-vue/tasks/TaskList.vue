<script setup lang="ts">
import { onBeforeUnmount, onBeforeUpdate, onUpdated, ref, watchEffect } from 'vue'
import type { Direction, Task } from '../../shared/tasks'
import TaskItem from './TaskItem.vue'
import { useRows } from './useRows'

const { tasks } = defineProps<{ tasks: readonly Task[] }>()
const emit = defineEmits<{
  toggle: [id: string]
  rename: [id: string, title: string]
  move: [id: string, direction: Direction]
  remove: [id: string]
}>()

const editingId = ref<string | null>(null)
const { viewport, layout } = useRows(() => tasks, editingId)

// An edit ends when its task leaves the list.
watchEffect(() => {
  if (editingId.value && !tasks.some(({ id }) => id === editingId.value)) editingId.value = null
})

// Chrome blurs a field that is moved or removed, which would save it. React mutes such events.
let isPatching = false
for (const hook of [onBeforeUpdate, onBeforeUnmount]) hook(() => (isPatching = true))
onUpdated(() => (isPatching = false))
</script>

<template>
  <div ref="viewport" class="viewport" @blur.capture="isPatching && $event.stopPropagation()">
    <ul class="todo-list" aria-label="Tasks" :style="layout.style">
      <li
        v-for="{ task, index, attributes } in layout.rows"
        :key="task.id"
        :ref="layout.measure"
        :class="{ completed: task.completed, editing: task.id === editingId }"
        v-bind="attributes"
      >
        <!-- Component events do not bubble, so each one is emitted again on its way up. -->
        <TaskItem
          :task="task"
          :is-editing="task.id === editingId"
          :is-first="index === 0"
          :is-last="index === tasks.length - 1"
          @edit="editingId = $event"
          @toggle="(id) => emit('toggle', id)"
          @rename="(id, title) => emit('rename', id, title)"
          @move="(id, direction) => emit('move', id, direction)"
          @remove="(id) => emit('remove', id)"
        />
      </li>
    </ul>
  </div>
</template>
