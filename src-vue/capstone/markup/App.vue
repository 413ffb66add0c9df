<script setup lang="ts">
import { starters } from '../../../shared/capstone/markup/starters'

const tasks = starters
const left = tasks.filter((task) => !task.completed).length
</script>

<template>
  <h1>Tasks</h1>
  <ul>
    <li v-for="task in tasks" :key="task.id" class="row">
      <label :class="{ done: task.completed }">
        <input type="checkbox" :checked="task.completed" />
        {{ task.title }}
      </label>
    </li>
  </ul>
  <p>{{ left }} left</p>
</template>
