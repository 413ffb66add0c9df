<script setup lang="ts">
defineProps<{ names: string[] }>()
</script>

<template>
  <TransitionGroup name="list">
    <p v-for="name in names" :key="name">{{ name }}</p>
  </TransitionGroup>
</template>
