<script setup lang="ts">
const value = defineModel<string>()
</script>

<template>
  <button
    v-for="place in ['Inside', 'Outside']"
    :key="place"
    type="button"
    :aria-pressed="place === value"
    @click="value = place"
  >
    {{ place }}
  </button>
</template>
