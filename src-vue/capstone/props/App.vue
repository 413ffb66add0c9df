<script setup lang="ts">
import { starters } from '../../../shared/capstone/markup/starters'
import TaskItem from './TaskItem.vue'

const tasks = starters
const left = tasks.filter((task) => !task.completed).length
</script>

<template>
  <h1>Tasks</h1>
  <ul>
    <TaskItem v-for="task in tasks" :key="task.id" :task="task" />
  </ul>
  <p>{{ left }} left</p>
</template>
