<script setup lang="ts">
defineProps<{ isOpen: boolean }>()
</script>

<template>
  <p v-show="isOpen">Details</p>
</template>
