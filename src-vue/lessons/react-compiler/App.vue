<script setup lang="ts">
import { ref } from 'vue'
import Playlist from './Playlist.vue'
import Volume from './Volume.vue'

const songs = ref(['Song 1'])
const status = ref('')
const isShuffled = ref(false)

function add() {
  const song = `Song ${songs.value.length + 1}`
  songs.value.push(song)
  status.value = `Added ${song}`
}
</script>

<template>
  <div class="row">
    <label>
      <input v-model="isShuffled" type="checkbox" />
      Shuffle
    </label>
    <button @click="add">Add song</button>
    <span class="muted">{{ status }}</span>
  </div>
  <Playlist :songs="songs" />
  <Volume />
</template>
