<script setup lang="ts">
import type { Task } from '../../../shared/lessons/lifting-state/tasks'

defineProps<{ tasks: Task[] }>()
const emit = defineEmits<{ toggle: [id: number] }>()
</script>

<template>
  <ul>
    <li v-for="task in tasks" :key="task.id" class="row">
      <label>
        <input
          type="checkbox"
          :checked="task.isDone"
          @change="emit('toggle', task.id)"
        />
        {{ task.title }}
      </label>
    </li>
  </ul>
</template>
