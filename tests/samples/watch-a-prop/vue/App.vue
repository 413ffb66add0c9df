<script setup lang="ts">
import { ref } from 'vue'
import Gallery from './Gallery.vue'

const album = ref('Alps')
</script>

<template>
  <button @click="album = 'Fens'">Fens</button>
  <Gallery :album="album" />
</template>
