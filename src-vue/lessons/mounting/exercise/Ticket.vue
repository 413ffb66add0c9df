<script setup lang="ts">
import { inject } from 'vue'
import { flightKey, gateKey } from './plugins'

defineProps<{ seat: string }>()

console.log('Ticket ran')

const flight = inject(flightKey, 'unknown')
const gate = inject(gateKey, 'unknown')
</script>

<template>
  <div class="card">
    <h2>Flight: {{ flight }}</h2>
    <p>Gate: {{ gate }}</p>
    <p>Seat: {{ seat }}</p>
  </div>
</template>
