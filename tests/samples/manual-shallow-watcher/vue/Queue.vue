<script setup>
import { ref, watch } from 'vue'

const props = defineProps({ songs: Array })
const reloads = ref(0)
watch(
  () => props.songs,
  () => reloads.value++,
)
</script>

<template>
  <p>{{ reloads }} reloads</p>
</template>
