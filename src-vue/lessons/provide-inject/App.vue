<script setup lang="ts">
import { providePlayer } from './player'
import Controls from './Controls.vue'
import NowPlaying from './NowPlaying.vue'
import Volume from './Volume.vue'

providePlayer()
</script>

<template>
  <div class="card">
    <NowPlaying />
    <Volume />
  </div>
  <Controls />
</template>
