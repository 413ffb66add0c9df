<script setup lang="ts">
import { usePlayer } from './player'

const { skip, turn } = usePlayer()
</script>

<template>
  <div class="row">
    <button @click="turn(-1)">Quieter</button>
    <button @click="turn(1)">Louder</button>
    <button @click="skip">Next track</button>
  </div>
</template>
