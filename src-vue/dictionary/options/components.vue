<script lang="ts">
import { defineComponent } from 'vue'
import Chart from '../parts/Chart.vue'

export default defineComponent({ components: { Chart } })
</script>

<template>
  <Chart />
</template>
