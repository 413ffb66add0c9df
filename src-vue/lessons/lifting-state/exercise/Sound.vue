<script setup lang="ts">
import { playing, toggle } from './player'

defineProps<{ name: string }>()
</script>

<template>
  <button @click="toggle(name)">
    {{ playing === name ? 'Pause' : 'Play' }} {{ name }}
  </button>
</template>
