<script setup lang="ts">
defineProps<{ names?: string[] }>()
</script>

<template>
  <ul v-if="names">
    <li v-for="name in names" :key="name">{{ name }}</li>
  </ul>
  <p v-else>Could not load</p>
</template>
