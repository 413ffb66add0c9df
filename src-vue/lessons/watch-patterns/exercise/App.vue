<script setup lang="ts">
import { ref, watch } from 'vue'

const shelf = ref('Fiction')
const page = ref(3)
const log = ref<string[]>([])

watch(shelf, (now, before) => {
  log.value.push(`${before} to ${now}`)
  page.value = 1
})

watch(page, () => log.value.push('Bookmark moved'), { once: true })
</script>

<template>
  <div class="row">
    <select v-model="shelf" aria-label="Shelf">
      <option>Fiction</option>
      <option>Poetry</option>
      <option>Travel</option>
    </select>
    <button @click="page++">Next page</button>
    Page {{ page }}
  </div>
  <ul>
    <li v-for="(text, index) in log" :key="index">{{ text }}</li>
  </ul>
</template>
