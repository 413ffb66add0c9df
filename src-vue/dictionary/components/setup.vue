<script setup lang="ts">
const greeting = 'Hello'
</script>

<template>
  <h1>{{ greeting }}</h1>
</template>
