<script setup lang="ts">
import { ref, watchEffect } from 'vue'
import { getPlanet } from '../../../../shared/lessons/fetching/planets'

const id = ref('2')
const message = ref('')

watchEffect(async (onCleanup) => {
  const controller = new AbortController()
  onCleanup(() => controller.abort())

  message.value = 'Loading…'
  try {
    const { name, daysInYear } = await getPlanet(
      id.value,
      controller.signal,
    )
    message.value = `A year on ${name} lasts ${daysInYear} days`
  } catch {
    if (!controller.signal.aborted) message.value = 'Could not load'
  }
})
</script>

<template>
  <label>
    Planet
    <select v-model="id">
      <option value="2">Venus</option>
      <option value="4">Mars</option>
      <option value="5">Jupiter</option>
    </select>
  </label>
  <p role="status">{{ message }}</p>
</template>
