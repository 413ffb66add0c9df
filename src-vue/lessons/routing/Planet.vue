<script setup lang="ts">
import { ref, watchEffect } from 'vue'
import {
  fetchPlanet,
  type Planet,
} from '../../../shared/lessons/routing/api'

const { id } = defineProps<{ id: string }>()

const planet = ref<Planet>()
const hasFailed = ref(false)

watchEffect(async (onCleanup) => {
  let isCurrent = true
  onCleanup(() => (isCurrent = false))
  planet.value = undefined
  hasFailed.value = false
  try {
    const found = await fetchPlanet(id)
    if (isCurrent) planet.value = found
  } catch {
    if (isCurrent) hasFailed.value = true
  }
})
</script>

<template>
  <p v-if="planet" class="card">
    A year on {{ planet.name }} lasts {{ planet.daysInYear }} days.
  </p>
  <p v-else-if="hasFailed" role="alert">Could not load it.</p>
  <p v-else class="muted">Loading…</p>
</template>
