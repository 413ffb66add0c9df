<script setup lang="ts">
import { ref } from 'vue'

const score = ref(0)
const streak = ref(0)
const best = ref(0)

function hit() {
  streak.value++
  score.value += streak.value
  best.value = Math.max(best.value, streak.value)
  if (streak.value === 3) setTimeout(() => (score.value += 10), 1000)
}
</script>

<template>
  <h2>Score: {{ score }}</h2>
  <p>Streak: {{ streak }}, best: {{ best }}</p>
  <div class="row">
    <button @click="hit">Hit</button>
    <button @click="streak = 0">Miss</button>
  </div>
</template>
