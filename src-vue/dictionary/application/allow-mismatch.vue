<script setup lang="ts">
defineProps<{ date: Date }>()
</script>

<template>
  <time data-allow-mismatch="text">{{ date.toLocaleString() }}</time>
</template>
