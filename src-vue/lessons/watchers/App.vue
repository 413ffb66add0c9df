<script setup lang="ts">
import { onWatcherCleanup, ref, watch } from 'vue'

const isPlaying = ref(false)
const tempo = ref(60)
const sound = ref('tick')
const beats = ref<string[]>([])

function onBeat() {
  beats.value = [...beats.value.slice(-5), sound.value]
}

watch([isPlaying, tempo], ([isPlaying, tempo]) => {
  if (!isPlaying) return
  console.log('start', tempo)
  const timer = setInterval(onBeat, 60_000 / tempo)

  onWatcherCleanup(() => {
    console.log('stop', tempo)
    clearInterval(timer)
  })
})
</script>

<template>
  <label><input v-model="isPlaying" type="checkbox" /> Play</label>
  <div class="row">
    <label>
      Tempo
      <select v-model.number="tempo">
        <option>60</option>
        <option>120</option>
      </select>
    </label>
    <label>
      Sound
      <select v-model="sound">
        <option>tick</option>
        <option>boom</option>
      </select>
    </label>
  </div>
  <p class="card">Beats: {{ beats.join(' ') }}</p>
</template>
