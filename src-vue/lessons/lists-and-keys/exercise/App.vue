<script setup lang="ts">
import { computed, ref } from 'vue'
import { playlist } from '../../../../shared/lessons/lists-and-keys/playlist'

const songs = ref(playlist)
const available = computed(() =>
  songs.value.filter((song) => song.isAvailable),
)
</script>

<template>
  <ul>
    <li v-for="(song, index) in available" :key="song.id" class="row">
      <label>
        <input type="checkbox" /> {{ index + 1 }}. {{ song.title }}
      </label>
    </li>
  </ul>
  <button @click="songs = songs.toReversed()">Reverse</button>
</template>
