<script setup lang="ts">
defineProps<{ isOn: boolean }>()
</script>

<template>
  <p class="tab" :class="{ on: isOn }" :style="{ width: '80px' }">
    Home
  </p>
</template>
