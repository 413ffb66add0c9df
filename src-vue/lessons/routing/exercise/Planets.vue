<script setup lang="ts">
defineProps<{ names: string[] }>()
</script>

<template>
  <ul>
    <li v-for="name in names" :key="name">{{ name }}</li>
  </ul>
</template>
