<script setup lang="ts">
import { onMounted, onUnmounted, ref } from 'vue'

const percent = ref(0)
let timer: number | undefined

onMounted(() => {
  timer = window.setInterval(() => {
    percent.value = Math.min(percent.value + 5, 100)
  }, 1000)
})
onUnmounted(() => clearInterval(timer))
</script>

<template>
  <p class="card">Downloaded: {{ percent }}%</p>
</template>
