<script setup lang="ts">
import { onErrorCaptured, ref } from 'vue'

const hasFailed = ref(false)

onErrorCaptured(() => {
  hasFailed.value = true
  return false
})
</script>

<template>
  <p v-if="hasFailed">Something went wrong.</p>
  <slot v-else />
</template>
