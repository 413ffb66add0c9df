<script setup lang="ts">
import { ref } from 'vue'
import { DISHES } from '../../../../shared/lessons/immutability/dishes'

const dishes = ref(structuredClone(DISHES))

function rank() {
  dishes.value.sort((a, b) => b.votes - a.votes)
}

function reset() {
  dishes.value = structuredClone(DISHES)
}
</script>

<template>
  <ul>
    <li v-for="dish in dishes" :key="dish.name">
      {{ dish.name }}: {{ dish.votes }}
      <button @click="dish.votes++">Vote for {{ dish.name }}</button>
    </li>
  </ul>
  <div class="row">
    <button @click="rank">Rank</button>
    <button @click="reset">Reset</button>
  </div>
</template>
