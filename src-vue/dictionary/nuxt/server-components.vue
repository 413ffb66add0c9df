<script setup lang="ts">
import { ref } from 'vue'

const likes = ref(0)
</script>

<template>
  <button @click="likes++">{{ likes }}</button>
</template>
