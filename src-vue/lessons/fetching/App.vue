<script setup lang="ts">
import { onWatcherCleanup, ref, watch } from 'vue'
import {
  searchPlanets,
  type Planet,
  type Status,
} from '../../../shared/lessons/fetching/planets'

const query = ref('')
const planets = ref<Planet[]>([])
const status = ref<Status>('loading')

watch(
  query,
  async (text) => {
    const controller = new AbortController()
    // This must come before the first `await`.
    onWatcherCleanup(() => controller.abort())

    status.value = 'loading'
    try {
      planets.value = await searchPlanets(text, controller.signal)
      status.value = 'ready'
    } catch {
      if (!controller.signal.aborted) status.value = 'failed'
    }
  },
  { immediate: true },
)
</script>

<template>
  <label>Search planets <input v-model="query" /></label>
  <p v-if="status === 'loading'" class="muted">Loading…</p>
  <p v-else-if="status === 'failed'" role="alert">The search failed.</p>
  <ul v-else>
    <li v-for="planet in planets" :key="planet.id">
      {{ planet.name }}
    </li>
  </ul>
</template>
