<script setup>
import { ref } from 'vue'

const city = ref('')
</script>

<template>
  <input v-model.trim="city" aria-label="City" />
  <p>({{ city }})</p>
</template>
