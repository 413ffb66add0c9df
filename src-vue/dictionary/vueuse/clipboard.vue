<script setup lang="ts">
import { useClipboard } from '@vueuse/core'

const { copy, copied } = useClipboard()
</script>

<template>
  <button @click="copy('Hello')">
    {{ copied ? 'Copied' : 'Copy' }}
  </button>
</template>
