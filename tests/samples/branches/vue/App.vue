<script setup>
import { ref } from 'vue'

const isAbroad = ref(false)
</script>

<template>
  <button @click="isAbroad = !isAbroad">Move</button>
  <input v-if="isAbroad" aria-label="Code" /><input v-else aria-label="Code" />
  <p v-if="isAbroad"><input aria-label="Visa" /></p>
  <p v-else><b>At home</b></p>
</template>
