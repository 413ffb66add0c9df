<script setup>
import { onMounted, ref, watch } from 'vue'

const page = ref(1)
const rows = ref([])

async function load() {
  rows.value = await (await fetch(`/rows?page=${page.value}`)).json()
}

onMounted(load)
watch(page, load)
</script>

<template>
  <button @click="page++">Next</button>
  <p v-for="row in rows" :key="row.id">{{ row.name }}</p>
</template>
