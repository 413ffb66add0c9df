<script setup lang="ts">
import Notes from './Notes.vue'
import Planet from './Planet.vue'
import ErrorBoundary from './ErrorBoundary.vue'
</script>

<template>
  <h2>Today</h2>
  <ErrorBoundary>
    <Suspense>
      <Notes />
      <template #fallback><p>Loading notes…</p></template>
    </Suspense>
    <template #fallback><p role="alert">No notes today</p></template>
  </ErrorBoundary>
  <ErrorBoundary>
    <Suspense>
      <Planet />
      <template #fallback><p>Loading planet…</p></template>
    </Suspense>
    <template #fallback><p role="alert">No planet today</p></template>
  </ErrorBoundary>
</template>
