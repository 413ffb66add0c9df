<script setup lang="ts">
import { onMounted, onUnmounted, ref } from 'vue'

const step = ref(1)
const metres = ref(0)
let timer: ReturnType<typeof setInterval> | undefined

onMounted(() => {
  timer = setInterval(() => (metres.value += step.value), 10)
})
onUnmounted(() => clearInterval(timer))
</script>

<template>
  <button @click="step++">Faster</button>
  <p>{{ metres }} m</p>
</template>
