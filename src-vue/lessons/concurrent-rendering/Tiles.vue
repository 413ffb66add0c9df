<script setup lang="ts">
import Tile from './Tile.vue'

defineProps<{ text: string }>()
</script>

<template>
  <div class="row">
    <Tile v-for="n in 12" :key="n" :text="text" />
  </div>
</template>
