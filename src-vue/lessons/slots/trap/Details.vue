<script setup lang="ts">
defineProps<{ isOpen: boolean }>()
</script>

<template>
  <section class="card">
    <slot v-if="isOpen" />
    <template v-else>Choose a bird.</template>
  </section>
</template>
