<script setup lang="ts">
defineProps<{ name: string }>()
</script>

<template>
  <p v-memo="[name]">{{ name }}</p>
</template>
