<script setup lang="ts">
import { onErrorCaptured, ref } from 'vue'

const hasFailed = ref(false)

onErrorCaptured(() => {
  hasFailed.value = true
  return false
})
</script>

<template>
  <slot v-if="hasFailed" name="fallback" />
  <slot v-else />
</template>
