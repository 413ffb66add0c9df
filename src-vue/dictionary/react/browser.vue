<script setup lang="ts">
import { onMounted, ref } from 'vue'

const zone = ref<string>()

onMounted(() => {
  zone.value = Intl.DateTimeFormat().resolvedOptions().timeZone
})
</script>

<template>
  <p>{{ zone }}</p>
</template>
