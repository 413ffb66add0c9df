<script setup lang="ts">
import Chart from '../parts/Chart.vue'
</script>

<template>
  <Suspense><Chart /><template #fallback>Loading…</template></Suspense>
</template>
