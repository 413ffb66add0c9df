<script setup lang="ts">
import { ref } from 'vue'

const name = ref('')
</script>

<template>
  <input v-model.lazy.trim="name" />
  <p>{{ name }}</p>
</template>
