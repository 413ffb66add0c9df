<script setup>
import { ref, watch } from 'vue'

const isQuiet = ref(false)
watch(isQuiet, (quiet) => document.documentElement.classList.toggle('quiet', quiet))
</script>

<template>
  <input v-model="isQuiet" type="checkbox" aria-label="Quiet" />
</template>
