<script setup>
import { ref } from 'vue'
import createCounter from './createCounter'
import { toggle } from './toggle'

const step = ref(1)
const isShown = ref(true)
const { total, add } = createCounter(() => step.value * 10)

const flip = () => toggle(isShown)
</script>

<template>
  <button @click="step++">Faster</button>
  <button @click="add">Add</button>
  <button @click="flip">Flip</button>
  <p v-if="isShown">Total {{ total }}</p>
</template>
