<script setup lang="ts">
defineProps<{ songs: string[] }>()
</script>

<template>
  <p>{{ songs.join(', ') }}</p>
</template>
