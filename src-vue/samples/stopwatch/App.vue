<script lang="ts">
import { defineComponent } from 'vue'

export default defineComponent({
  data: () => ({
    seconds: 0,
    isRunning: false,
    laps: [] as number[],
    timer: 0,
  }),
  beforeUnmount() {
    clearInterval(this.timer)
  },
  methods: {
    toggle() {
      this.isRunning = !this.isRunning
      if (this.isRunning)
        this.timer = window.setInterval(() => this.seconds++, 1000)
      else clearInterval(this.timer)
    },
    lap() {
      this.laps.push(this.seconds)
    },
  },
})
</script>

<template>
  <h2>{{ seconds }} s</h2>
  <div class="row">
    <button @click="toggle">{{ isRunning ? 'Stop' : 'Start' }}</button>
    <button :disabled="!isRunning" @click="lap">Lap</button>
  </div>
  <p v-if="laps.length">Laps: {{ laps.join(', ') }}</p>
</template>
