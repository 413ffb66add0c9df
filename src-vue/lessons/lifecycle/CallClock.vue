<script setup lang="ts">
import { onMounted, onUnmounted, ref } from 'vue'

const seconds = ref(0)
let timer: number | undefined

onMounted(() => {
  console.log('connect')
  timer = window.setInterval(() => seconds.value++, 1000)
})

onUnmounted(() => {
  console.log('disconnect')
  clearInterval(timer)
})
</script>

<template>
  <p class="card">On the line: {{ seconds }} s</p>
</template>
