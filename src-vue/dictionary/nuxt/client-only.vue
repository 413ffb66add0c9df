<script setup lang="ts">
import Chart from '../parts/Chart.vue'
</script>

<template>
  <ClientOnly><Chart /></ClientOnly>
</template>
