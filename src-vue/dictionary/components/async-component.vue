<script setup lang="ts">
import { defineAsyncComponent } from 'vue'

const Chart = defineAsyncComponent(() => import('../parts/Chart.vue'))
</script>

<template>
  <Chart />
</template>
