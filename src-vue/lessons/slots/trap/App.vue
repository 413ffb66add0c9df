<script setup lang="ts">
import { ref } from 'vue'
import Details from './Details.vue'

const chosen = ref<{ name: string } | null>({ name: 'Wren' })
</script>

<template>
  <Details :is-open="chosen !== null">
    <!-- This runs only if Details shows its slot. -->
    <h2>{{ chosen!.name }}</h2>
    <button @click="chosen = null">Close</button>
  </Details>
</template>
