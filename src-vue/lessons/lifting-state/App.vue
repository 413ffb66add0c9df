<script setup lang="ts">
import { computed, ref } from 'vue'
import AddForm from './AddForm.vue'
import TaskList from './TaskList.vue'
import {
  createTask,
  firstTasks,
} from '../../../shared/lessons/lifting-state/tasks'

const tasks = ref(firstTasks())
const done = computed(
  () => tasks.value.filter((task) => task.isDone).length,
)

function add(title: string) {
  tasks.value.push(createTask(title))
}

function toggle(id: number) {
  const task = tasks.value.find((task) => task.id === id)
  if (task) task.isDone = !task.isDone
}
</script>

<template>
  <AddForm :done="done" :total="tasks.length" @add="add" />
  <TaskList :tasks="tasks" @toggle="toggle" />
</template>
