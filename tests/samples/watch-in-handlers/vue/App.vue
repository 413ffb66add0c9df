<script setup lang="ts">
import { ref, watch } from 'vue'

const genre = ref('Folk')
const track = ref(1)
const history = ref<string[]>([])

watch(genre, (now, before) => {
  history.value.push(`${before} to ${now}`)
  track.value = 1
})
</script>

<template>
  <button @click="genre = 'Folk'">Folk</button>
  <button @click="genre = 'Jazz'">Jazz</button>
  <button @click="track++">Skip</button>
  <p>Track {{ track }} [{{ history.join() }}]</p>
</template>
