<script setup lang="ts">
import NowPlaying from './NowPlaying.vue'
import Sound from './Sound.vue'
</script>

<template>
  <NowPlaying />
  <div class="row">
    <Sound
      v-for="name in ['Rain', 'Waves', 'Wind']"
      :key="name"
      :name="name"
    />
  </div>
</template>
