<script setup lang="ts">
defineProps<{ count: number }>()
</script>

<template>
  <p v-if="count > 0">{{ count }} new</p>
  <p v-else>Nothing new</p>
</template>
