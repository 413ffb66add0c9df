<script setup lang="ts">
import { useTripStore } from './store'
import Progress from './Progress.vue'
import Remaining from './Remaining.vue'

const trip = useTripStore()
</script>

<template>
  <h2>Packing for {{ trip.destination }}</h2>
  <label>Destination <input v-model="trip.destination" /></label>
  <Progress />
  <Remaining />
</template>
