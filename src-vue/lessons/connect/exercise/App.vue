<script setup lang="ts">
import DrinkRow from './DrinkRow.vue'
import { useRoundStore } from './store'

const round = useRoundStore()
</script>

<template>
  <DrinkRow drink="tea" />
  <DrinkRow drink="coffee" />
  <h3>Cups: {{ round.tea + round.coffee }}</h3>
  <button @click="round.$reset()">Clear</button>
</template>
