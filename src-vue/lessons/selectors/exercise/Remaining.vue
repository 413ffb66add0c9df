<script setup lang="ts">
import { useTripStore } from './store'

const trip = useTripStore()
</script>

<template>
  <div class="row">
    <button
      v-for="{ name } in trip.remaining"
      :key="name"
      @click="trip.pack(name)"
    >
      Pack {{ name }}
    </button>
  </div>
</template>
