<script setup>
import Tile from './Tile.vue'
</script>

<template>
  <main class="board">
    <h1>Board</h1>
    <Tile />
  </main>
</template>

<style scoped>
h1 {
  color: rgb(1, 1, 1);
}
.board :deep(.caption) {
  color: rgb(2, 2, 2);
}
.tile {
  color: rgb(3, 3, 3);
}
</style>
