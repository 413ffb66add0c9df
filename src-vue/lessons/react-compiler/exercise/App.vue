<script setup lang="ts">
import { ref } from 'vue'
import Board from './Board.vue'

const note = ref('')
const team = ref({ name: 'Otters', points: 0 })
const best = ref(0)

function score(change: number) {
  team.value.points += change
  best.value = Math.max(best.value, team.value.points)
}
</script>

<template>
  <Board :team="team" :best="best" @score="score" />
  <label>Note <input v-model="note" /></label>
</template>
