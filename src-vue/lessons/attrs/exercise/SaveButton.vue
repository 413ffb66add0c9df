<script setup lang="ts">
import { ref } from 'vue'

const isSaved = ref(false)
</script>

<template>
  <button class="primary" @click="isSaved = true">
    {{ isSaved ? 'Saved' : 'Save' }}
  </button>
</template>
