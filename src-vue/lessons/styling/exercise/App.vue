<script setup lang="ts">
import { ref } from 'vue'

const level = ref(100)

function play() {
  level.value = Math.max(0, level.value - 40)
}
</script>

<template>
  <h2>Battery: {{ level }}%</h2>
  <div
    class="bar"
    :class="{ low: level <= 20 }"
    :style="{ width: `${level}%` }"
    role="meter"
    aria-label="Battery"
    :aria-valuenow="level"
  />
  <button @click="play">Play a game</button>
</template>

<style scoped>
.bar {
  height: 24px;
  border: 2px solid var(--accent);
  border-radius: var(--radius);
  background: var(--tint);
}

.low {
  border: 2px dashed var(--danger);
  background: var(--danger-tint);
}
</style>
