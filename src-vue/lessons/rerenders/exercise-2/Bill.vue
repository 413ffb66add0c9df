<script setup lang="ts">
defineProps<{ items: number }>()
</script>

<template>
  <p>Items: {{ items }}</p>
</template>
