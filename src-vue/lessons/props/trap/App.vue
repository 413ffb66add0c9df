<script setup lang="ts">
import { reactive, ref } from 'vue'
import AddGuest from './AddGuest.vue'
import Ingredient from '../Ingredient.vue'

const party = reactive({ guests: 2 })
const hasVanilla = ref(false)
</script>

<template>
  <h2>Pancakes for {{ party.guests }}</h2>
  <ul>
    <Ingredient name="Flour" :amount="party.guests * 50" />
    <Ingredient
      v-if="hasVanilla"
      name="Vanilla"
      :amount="1"
      unit="tsp"
    />
  </ul>
  <AddGuest :party="party" />
  <label><input v-model="hasVanilla" type="checkbox" /> Vanilla</label>
</template>
