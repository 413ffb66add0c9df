<script setup lang="ts">
import Puzzle from './Puzzle.vue'
</script>

<template>
  <Puzzle word="maple" />
  <Puzzle word="birch" />
</template>
