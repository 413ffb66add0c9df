<script setup lang="ts">
import { useQuery } from '@tanstack/vue-query'
import { getPlanet } from '../../../shared/lessons/server-state/api'

const { id } = defineProps<{ id: number }>()

const { data, isPending, isError } = useQuery({
  queryKey: ['planet', () => id],
  queryFn: () => getPlanet(id),
  staleTime: 60_000,
})
</script>

<template>
  <p v-if="isPending">Loading…</p>
  <p v-else-if="isError" role="alert">Could not load it</p>
  <p v-else-if="data">
    A year on {{ data.name }} lasts {{ data.daysInYear }} days
  </p>
</template>
