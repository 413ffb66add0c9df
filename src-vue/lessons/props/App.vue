<script setup lang="ts">
import { ref } from 'vue'
import Ingredient from './Ingredient.vue'

const guests = ref(2)
</script>

<template>
  <h2>Pancakes for {{ guests }}</h2>
  <ul>
    <Ingredient name="Flour" :amount="guests * 50" />
    <Ingredient name="Milk" :amount="guests * 100" unit="ml" />
    <Ingredient name="Vanilla" :amount="1" unit="tsp" is-optional />
  </ul>
  <button @click="guests++">Add a guest</button>
</template>
