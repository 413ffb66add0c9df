<script setup lang="ts">
// Text with `code` between backticks. All of it stays text.
defineProps<{ text: string }>()
</script>

<template>
  <template v-for="(part, position) in text.split('`')" :key="position">
    <code v-if="position % 2">{{ part }}</code>
    <template v-else>{{ part }}</template>
  </template>
</template>

<style scoped>
code {
  font-size: 0.92em;
}
</style>
