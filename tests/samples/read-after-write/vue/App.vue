<script setup lang="ts">
import { ref } from 'vue'

const lap = ref(0)
const message = ref('')
const total = ref(0)

function describe() {
  message.value = `Lap ${lap.value}`
}

function finishLap() {
  lap.value++
  describe()
  setTimeout(() => (total.value += 400), 50)
}

async function report() {
  await new Promise((done) => setTimeout(done, 50))
  message.value = `Ran ${lap.value}`
}
</script>

<template>
  <button @click="finishLap">Lap</button>
  <button @click="report">Report</button>
  <p>{{ lap }}: {{ message }}, {{ total }} m</p>
</template>
