<script setup lang="ts">
import { useZoo } from './useZoo'
import { store } from './store'
import {
  arrived,
  SPECIES,
} from '../../../shared/lessons/plain-redux/actions'

const animals = useZoo((state) => state.animals)
const isOpen = useZoo((state) => state.isOpen)
</script>

<template>
  <ul>
    <li v-for="species in SPECIES" :key="species" class="row">
      <button
        :disabled="!isOpen"
        @click="store.dispatch(arrived(species))"
      >
        Add {{ species }}
      </button>
      {{ animals[species] }} in the {{ species }} house
    </li>
  </ul>
</template>
