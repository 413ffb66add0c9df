<script setup lang="ts">
import { fetchPlanet } from '../../../../shared/lessons/suspense-and-errors/dashboard'

const planet = await fetchPlanet()
</script>

<template>
  <p>Planet of the day: {{ planet.name }}</p>
</template>
