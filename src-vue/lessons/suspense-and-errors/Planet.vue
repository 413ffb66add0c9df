<script setup lang="ts">
import { fetchPlanet } from '../../../shared/lessons/suspense-and-errors/planets'

const { id } = defineProps<{ id: number }>()

const planet = await fetchPlanet(id)
</script>

<template>
  <p class="card">
    A year on {{ planet.name }} lasts {{ planet.daysInYear }} days.
  </p>
</template>
