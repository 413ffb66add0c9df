<script setup lang="ts">
import type { Task } from 'vue-react-tandem/tasks'

defineProps<{ task: Task }>()
</script>

<template>
  <li class="row">
    <label :class="{ done: task.completed }">
      <input type="checkbox" :checked="task.completed" />
      {{ task.title }}
    </label>
  </li>
</template>
