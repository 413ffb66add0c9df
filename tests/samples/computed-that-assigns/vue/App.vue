<script setup>
import { computed, ref } from 'vue'

const isOddOnly = ref(false)
const status = ref('')
const shown = computed(() => {
  status.value = isOddOnly.value ? 'Odd numbers' : 'All numbers'
  return [1, 2, 3].filter((number) => !isOddOnly.value || number % 2)
})
</script>

<template>
  <button @click="isOddOnly = true">Filter</button>
  <p>{{ shown.join() }}: {{ status }}</p>
</template>
