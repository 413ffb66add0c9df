<script setup>
import { onUnmounted, ref, watch } from 'vue'

const isOpen = ref(false)
const keys = ref(0)

function count() {
  keys.value++
}

watch(isOpen, (open) => {
  if (open) document.addEventListener('keydown', count)
  else document.removeEventListener('keydown', count)
})
onUnmounted(() => document.removeEventListener('keydown', count))
</script>

<template>
  <button @click="isOpen = !isOpen">Toggle</button>
  <input aria-label="Field" />
  <p>{{ keys }} keys</p>
</template>
