<script setup lang="ts">
defineProps<{ isOpen: boolean }>()
</script>

<template>
  <aside v-if="isOpen"><slot /></aside>
</template>
