<script setup>
import { useRoute, useRouter } from 'vue-router'

const route = useRoute()
const router = useRouter()
</script>

<template>
  <button @click="router.push({ query: { sort: 'title' } })">Sort</button>
  <RouterLink :to="{ name: 'book', params: { id: 7 } }">Emma</RouterLink>
  <p>By {{ route.query.sort ?? 'date' }}</p>
</template>
