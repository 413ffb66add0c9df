<script setup lang="ts">
defineProps<{ changes: string[] }>()
</script>

<template>
  <span class="changes">
    <code v-for="(change, index) in changes" :key="index">{{ change }}</code>
    <span v-if="changes.length === 0">no change</span>
  </span>
</template>

<style scoped>
.changes {
  display: inline-grid;
  min-width: 0;
  font-size: 12px;
  line-height: 20px;
  text-align: left;
  white-space: normal;
  overflow-wrap: anywhere;
}
</style>
