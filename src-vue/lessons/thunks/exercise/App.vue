<script setup lang="ts">
import { storeToRefs } from 'pinia'
import { usePlanetStore } from './store'
import { CHOICES } from '../../../../shared/lessons/thunks/planets'

const store = usePlanetStore()
const { planet, status } = storeToRefs(store)
</script>

<template>
  <div class="row">
    <button
      v-for="{ id, name } in CHOICES"
      :key="id"
      @click="store.choose(id)"
    >
      {{ name }}
    </button>
  </div>
  <p v-if="status === 'loading'">Loading…</p>
  <p v-else-if="status === 'failed'" role="alert">
    Could not load the planet
  </p>
  <p v-else-if="planet">
    A year on {{ planet.name }} lasts {{ planet.daysInYear }} days
  </p>
</template>
