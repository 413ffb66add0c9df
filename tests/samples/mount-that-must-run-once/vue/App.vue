<script setup>
import { onMounted } from 'vue'

onMounted(() => fetch('/visits', { method: 'POST', body: '{}' }))
</script>

<template>
  <p>Welcome</p>
</template>
