<script setup lang="ts">
import Counter from './Counter.vue'
</script>

<template>
  <Counter name="Robins" />
  <Counter name="Starlings" />
</template>
