<script setup lang="ts">
import { ref } from 'vue'
import { tasks } from './store'
import { createTask } from '../../../../shared/lessons/lifting-state/tasks'

const draft = ref('')

function submit() {
  if (draft.value.trim()) tasks.push(createTask(draft.value.trim()))
  draft.value = ''
}
</script>

<template>
  <form class="row" @submit.prevent="submit">
    <input
      v-model="draft"
      aria-label="New task"
      placeholder="New task"
    />
    <button>Add</button>
    <span class="badge">{{ tasks.length }} tasks</span>
  </form>
</template>
