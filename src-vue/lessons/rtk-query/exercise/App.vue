<script setup lang="ts">
import { computed, ref, watch } from 'vue'
import { useSearchStore } from './store'

const store = useSearchStore()
const text = ref('')
const entry = computed(() => store.cache.get(text.value))

watch(text, (q) => store.search(q))
</script>

<template>
  <label>Planet <input v-model="text" /></label>
  <p v-if="entry?.status === 'loading'">Searching…</p>
  <p v-if="entry?.status === 'failed'" role="alert">Could not search</p>
  <ul>
    <li v-for="{ id, name } in entry?.planets" :key="id">{{ name }}</li>
  </ul>
</template>
