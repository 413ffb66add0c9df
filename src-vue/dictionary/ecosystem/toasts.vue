<script setup lang="ts">
import { useToast } from 'vue-toastification'

// The main file has app.use(Toast).
const toast = useToast()
</script>

<template>
  <button @click="toast.success('Saved', { timeout: 2000 })">
    Save
  </button>
</template>
