<script setup>
import { onMounted, ref, watchEffect } from 'vue'

const names = ref(['Ada', 'Grace'])
const query = ref('')
const shown = ref([])

function applyFilter() {
  shown.value = names.value.filter((name) => name.includes(query.value))
}

watchEffect(() => applyFilter())
onMounted(() => applyFilter())
</script>

<template>
  <input v-model="query" aria-label="Search" />
  <p>Found {{ shown.join() }}.</p>
</template>
