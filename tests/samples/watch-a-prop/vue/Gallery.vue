<script setup lang="ts">
import { ref, watch } from 'vue'

const props = defineProps<{ album: string }>()
const photo = ref(1)

watch(
  () => props.album,
  () => (photo.value = 1),
)
watch(
  () => props.album,
  (name) => (document.title = name),
)
</script>

<template>
  <button @click="photo++">Next</button>
  <p>{{ album }} {{ photo }}</p>
</template>
