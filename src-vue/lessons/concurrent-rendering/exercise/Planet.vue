<script setup lang="ts">
const { id } = defineProps<{ id: number }>()

const response = await fetch(`/api/planets/${id}`)
if (!response.ok) throw new Error(`Status ${response.status}`)
const planet: { name: string } = await response.json()
</script>

<template>
  <h2>{{ planet.name }}</h2>
</template>
