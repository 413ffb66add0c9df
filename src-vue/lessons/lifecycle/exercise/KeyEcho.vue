<script setup lang="ts">
import { onMounted, onUnmounted, ref } from 'vue'

const heard = ref('')

function hear(event: KeyboardEvent) {
  console.log(event.key)
  heard.value += event.key
}

onMounted(() => window.addEventListener('keydown', hear))
onUnmounted(() => window.removeEventListener('keydown', hear))
</script>

<template>
  <p>Heard: {{ heard }}</p>
</template>
