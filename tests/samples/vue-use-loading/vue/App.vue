<script setup>
import { computedAsync, useAsyncState } from '@vueuse/core'
import { useTally } from './tally'

const get = async (path) => (await fetch(path)).json()

const { page, next } = useTally()
const rows = computedAsync(() => get(`/rows/${page.value}`), [])
const { state: users, isLoading } = useAsyncState(() => get('/users'), [])
</script>

<template>
  <button @click="next">Next</button>
  <p v-for="row in rows" :key="row.id">{{ row.name }}</p>
  <p>{{ isLoading ? 'Loading' : users[0].name }}</p>
</template>
