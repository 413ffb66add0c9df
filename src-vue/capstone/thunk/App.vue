<script setup lang="ts">
import { computed } from 'vue'
import TaskItem from '../editing/TaskItem.vue'
import TaskForm from '../form/TaskForm.vue'
import { useTasksStore } from './store'

const store = useTasksStore()
const left = computed(
  () => store.tasks.filter((task) => !task.completed).length,
)
</script>

<template>
  <h1>Tasks</h1>
  <TaskForm @add="store.add" />
  <ul>
    <TaskItem
      v-for="task in store.tasks"
      :key="task.id"
      :task="task"
      @toggle="store.toggle"
      @rename="store.rename"
      @remove="store.remove"
    />
  </ul>
  <div class="row">
    <p>{{ left }} left</p>
    <button :disabled="!store.canUndo" @click="store.undo()">
      Undo
    </button>
    <button @click="store.load()">Load</button>
  </div>
  <p v-if="store.state.load.status === 'loading'">Loading…</p>
  <p v-else-if="store.state.load.status === 'failed'" role="alert">
    {{ store.state.load.message }}
  </p>
</template>
