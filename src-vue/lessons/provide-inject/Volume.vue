<script setup lang="ts">
import { usePlayer } from './player'

const { state } = usePlayer()
</script>

<template>
  <p class="muted">Volume: {{ state.volume }}</p>
</template>
