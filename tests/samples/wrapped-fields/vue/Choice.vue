<script setup>
const choice = defineModel({ type: Number })
</script>

<template>
  <select v-model="choice">
    <slot />
  </select>
</template>
