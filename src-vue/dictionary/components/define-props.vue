<script setup lang="ts">
const { label, size = 16 } = defineProps<{
  label: string
  size?: number
}>()
</script>

<template>
  <b :style="{ fontSize: `${size}px` }">{{ label }}</b>
</template>
