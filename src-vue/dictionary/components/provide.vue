<script setup lang="ts">
import { provide, ref } from 'vue'

const theme = ref('light')
provide('theme', theme)
</script>

<template>
  <button @click="theme = 'dark'">Dark</button>
  <slot />
</template>
