<script setup lang="ts">
import { QueryClient, useQuery } from '@tanstack/vue-query'
import { getUser } from '../parts/api'

const { id } = defineProps<{ id: string }>()

// Usually app.use(VueQueryPlugin) gives the client.
const client = new QueryClient()
const { data: user } = useQuery(
  { queryKey: ['user', () => id], queryFn: () => getUser(id) },
  client,
)
</script>

<template>
  <p>{{ user?.name }}</p>
</template>
