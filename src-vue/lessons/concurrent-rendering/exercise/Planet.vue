<script lang="ts">
async function fetchPlanet(id: number): Promise<{ name: string }> {
  const response = await fetch(`/api/planets/${id}`)
  return response.ok ? response.json() : { name: 'Could not load' }
}

const cache = new Map<number, Promise<{ name: string }>>()
</script>

<script setup lang="ts">
const { id } = defineProps<{ id: number }>()

if (!cache.has(id)) cache.set(id, fetchPlanet(id))
const planet = await cache.get(id)!
</script>

<template>
  <h2>{{ planet.name }}</h2>
</template>
