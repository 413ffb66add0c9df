<script setup lang="ts">
import { defineAsyncComponent, ref } from 'vue'
import ErrorBoundary from './ErrorBoundary.vue'
import { choices } from '../../../shared/lessons/suspense-and-errors/planets'

const Planet = defineAsyncComponent(() => import('./Planet.vue'))

const id = ref(3)
</script>

<template>
  <div class="row">
    <button
      v-for="choice in choices"
      :key="choice.id"
      :aria-pressed="choice.id === id"
      @click="id = choice.id"
    >
      {{ choice.name }}
    </button>
  </div>
  <ErrorBoundary :key="id">
    <Suspense>
      <Planet :id="id" />
      <template #fallback><p class="muted">Loading…</p></template>
    </Suspense>
    <template #fallback
      ><p role="alert">Could not load it.</p></template
    >
  </ErrorBoundary>
</template>
