<script setup lang="ts">
import { ref } from 'vue'

console.log('Setup runs')

const taps = ref(0)
const tempo = ref<number | null>(null)
let lastTap: number | null = null

function tap() {
  const now = performance.now()
  if (lastTap !== null) {
    tempo.value = Math.round(60_000 / (now - lastTap))
  }
  lastTap = now
  taps.value++
}
</script>

<template>
  <h2>{{ tempo ? `${tempo} beats a minute` : 'No tempo yet' }}</h2>
  <p class="muted">Taps: {{ taps }}</p>
  <button @click="tap">Tap</button>
</template>
