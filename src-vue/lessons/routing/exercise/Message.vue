<script setup lang="ts">
defineProps<{ text: string }>()
</script>

<template>
  <p>{{ text }}</p>
</template>
