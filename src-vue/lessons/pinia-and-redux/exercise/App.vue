<script setup lang="ts">
import { useBookingStore } from './store'

const booking = useBookingStore()
</script>

<template>
  <div class="row">
    <button
      v-for="seat in ['A1', 'A2', 'A3']"
      :key="seat"
      :aria-pressed="booking.seats.includes(seat)"
      @click="booking.toggle(seat)"
    >
      {{ seat }}
    </button>
    <button @click="booking.clear()">Clear</button>
  </div>
  <p>Your seats: {{ booking.seats.join(' and ') || 'none' }}.</p>
</template>
