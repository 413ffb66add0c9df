<script setup>
import { inject } from 'vue'

const store = inject('todos')
if (!store) throw new Error('No todos are provided')
const { titles, add } = store
</script>

<template>
  <button @click="add('Shop')">Add</button>
  <p>To do: {{ titles.join() }}</p>
</template>
