<script setup lang="ts">
defineProps<{ url: string; size: { width: number } }>()
</script>

<template>
  <img :src="url" v-bind="size" alt="" />
</template>
