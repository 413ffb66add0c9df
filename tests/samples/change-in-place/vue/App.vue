<script setup lang="ts">
import { reactive, ref } from 'vue'

const plants = ref([
  { id: 1, name: 'Fern', watered: false },
  { id: 2, name: 'Ivy', watered: false },
])
const garden = reactive({ name: 'Yard', shed: { tools: { spades: 1 } } })

function waterAll() {
  for (const plant of plants.value) plant.watered = true
}
</script>

<template>
  <input v-model="garden.name" aria-label="Garden" />
  <button v-for="plant in plants" :key="plant.id" @click="plant.watered = !plant.watered">
    {{ plant.name }}
  </button>
  <button @click="waterAll">Water all</button>
  <button @click="garden.shed.tools.spades++">Buy a spade</button>
  <p>
    {{ garden.name }}: {{ plants.filter((plant) => plant.watered).length }} watered,
    {{ garden.shed.tools.spades }} spades
  </p>
</template>
