<script setup>
import { onMounted, onUnmounted, ref } from 'vue'

const forecast = ref('unknown')
const controller = new AbortController()

onMounted(async () => {
  try {
    const reply = await fetch('/weather', { signal: controller.signal })
    forecast.value = (await reply.json())[0].name
  } catch {
    forecast.value = 'failed'
  }
})
onUnmounted(() => controller.abort())
</script>

<template>
  <p>Weather: {{ forecast }}</p>
</template>
