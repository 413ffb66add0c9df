<script setup>
import { onMounted, onUnmounted, ref } from 'vue'

const clicks = ref(0)

onMounted(() => {
  const count = () => clicks.value++
  document.addEventListener('click', count)
  onUnmounted(() => document.removeEventListener('click', count))
})
</script>

<template>
  <button>Press</button>
  <p>Clicks: {{ clicks }}</p>
</template>
