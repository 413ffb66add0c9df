<script setup>
import { computed, ref } from 'vue'

const seats = ref([
  { id: 'a', price: 10 },
  { id: 'b', price: 15 },
])
const booked = ref([])
const sum = computed(() => booked.value.reduce((all, seat) => all + seat.price, 0))
</script>

<template>
  <p v-for="seat in seats" :key="seat.id">
    <input v-model="booked" type="checkbox" :value="seat" :aria-label="seat.id" />
    <button @click="seat.price += 5">Upgrade</button>
  </p>
  <p>Pay {{ sum }}</p>
</template>
