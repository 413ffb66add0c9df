<script setup lang="ts">
import { ref, type Ref } from 'vue'

const home = ref(0)
const away = ref(0)

function score(side: Ref<number>, points: number) {
  side.value += points
}
const homeGoal = () => score(home, 1)
const awayTry = () => score(away, 5)
</script>

<template>
  <button @click="homeGoal">Goal</button>
  <button @click="awayTry">Try</button>
  <p>{{ home }} to {{ away }}</p>
</template>
