<script setup>
import { usePins } from './pins'
import { theme } from './theme'

const store = usePins()
</script>

<template>
  <button @click="theme = 'dark'">Dark</button>
  <button @click="store.addPin(theme)">Pin</button>
  <p>{{ store.pins.join() }}</p>
</template>
