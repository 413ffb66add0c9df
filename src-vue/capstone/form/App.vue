<script setup lang="ts">
import { computed, ref } from 'vue'
import { createId } from 'vue-react-tandem/tasks'
import { starters } from '../../../shared/capstone/markup/starters'
import TaskItem from '../callbacks/TaskItem.vue'
import TaskForm from './TaskForm.vue'

const tasks = ref(starters.map((task) => ({ ...task })))
const left = computed(
  () => tasks.value.filter((task) => !task.completed).length,
)

function add(title: string) {
  tasks.value.push({ id: createId(), title, completed: false })
}

function toggle(id: string) {
  const task = tasks.value.find((other) => other.id === id)
  if (task) task.completed = !task.completed
}

function remove(id: string) {
  tasks.value = tasks.value.filter((task) => task.id !== id)
}
</script>

<template>
  <h1>Tasks</h1>
  <TaskForm @add="add" />
  <ul>
    <TaskItem
      v-for="task in tasks"
      :key="task.id"
      :task="task"
      @toggle="toggle"
      @remove="remove"
    />
  </ul>
  <p>{{ left }} left</p>
</template>
