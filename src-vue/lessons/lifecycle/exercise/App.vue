<script setup lang="ts">
import { ref } from 'vue'
import KeyEcho from './KeyEcho.vue'

const isListening = ref(false)
</script>

<template>
  <label><input v-model="isListening" type="checkbox" /> Listen</label>
  <KeyEcho v-if="isListening" />
</template>
