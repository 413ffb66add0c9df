<script setup lang="ts">
defineProps<{ tint: string }>()
</script>

<template>
  <p class="note">Saved</p>
</template>

<style scoped>
.note {
  color: v-bind(tint);
}
</style>
