<script setup>
import { ref } from 'vue'
import Queue from './Queue.vue'

const songs = ref([{ id: 1, plays: 0 }])
</script>

<template>
  <Queue :songs="songs" />
  <button @click="songs[0].plays++">Play</button>
  <button @click="songs = []">Clear</button>
</template>
