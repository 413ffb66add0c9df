<script setup lang="ts">
import { computed, ref } from 'vue'
import { countClinks } from '../../../../shared/lessons/derived-values/clinks'

const guests = ref(4)
const isHungry = ref(false)

const pizzas = computed(() =>
  Math.ceil((guests.value * (isHungry.value ? 6 : 3)) / 8),
)
const clinks = computed(() => countClinks(guests.value))
</script>

<template>
  <h2>Guests: {{ guests }}</h2>
  <p>Pizzas: {{ pizzas }}</p>
  <p>Clinks of glasses: {{ clinks }}</p>
  <div class="row">
    <button @click="guests++">Add a guest</button>
    <button :aria-pressed="isHungry" @click="isHungry = !isHungry">
      Very hungry
    </button>
  </div>
</template>
