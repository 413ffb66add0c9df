<script setup lang="ts">
import { onKeyStroke, useOnline } from '@vueuse/core'
import { ref } from 'vue'

const isOnline = useOnline()
const message = ref(1)

onKeyStroke('j', () => message.value++)
</script>

<template>
  <p class="badge">{{ isOnline ? 'Online' : 'Offline' }}</p>
  <h2>Message {{ message }}</h2>
  <p class="muted">Press j for the next one.</p>
</template>
