<script setup lang="ts">
import { computed, ref, watch } from 'vue'
import { BOOKS } from '../../../../shared/lessons/derived-values/books'

const search = ref('')
const page = ref(1)

const found = computed(() =>
  BOOKS.filter((title) =>
    title.toLowerCase().includes(search.value.toLowerCase()),
  ),
)
const pages = computed(() => Math.ceil(found.value.length / 3) || 1)
const shown = computed(() =>
  found.value.slice((page.value - 1) * 3, page.value * 3),
)

watch(search, () => (page.value = 1))
</script>

<template>
  <label>Search <input v-model="search" /></label>
  <ul>
    <li v-for="title in shown" :key="title">{{ title }}</li>
  </ul>
  <div class="row">
    <button :disabled="page === 1" @click="page--">Previous</button>
    <p>Page {{ page }} of {{ pages }}</p>
    <button :disabled="page === pages" @click="page++">Next</button>
  </div>
</template>
