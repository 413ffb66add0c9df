<script setup>
const text = defineModel({ type: String })
</script>

<template>
  <input v-model="text" />
</template>
