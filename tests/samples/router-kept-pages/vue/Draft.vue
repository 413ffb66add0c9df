<script setup>
import { ref } from 'vue'

const text = ref('')
</script>

<template>
  <input v-model="text" aria-label="Text" />
</template>
