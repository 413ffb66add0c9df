<script setup lang="ts">
import { useQuery } from '@tanstack/vue-query'
import { getNotes } from '../../../../shared/lessons/server-state/api'

const { data } = useQuery({ queryKey: ['notes'], queryFn: getNotes })
</script>

<template>
  <p class="badge">Notes: {{ data?.length }}</p>
</template>
