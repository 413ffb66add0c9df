<script setup>
import { reactive, watchEffect } from 'vue'

const search = reactive({ term: 'oak', hits: [] })

watchEffect(async () => {
  search.hits = await (await fetch(`/trees?q=${search.term}`)).json()
})
</script>

<template>
  <input v-model="search.term" aria-label="Tree" />
  <p v-for="hit in search.hits" :key="hit.id">{{ hit.name }}</p>
</template>
