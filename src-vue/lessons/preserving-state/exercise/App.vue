<script setup lang="ts">
import { ref } from 'vue'
import Seats from './Seats.vue'

const isLate = ref(true)
const hasPrices = ref(false)
</script>

<template>
  <div class="row">
    <button @click="isLate = !isLate">Switch film</button>
    <button :aria-pressed="hasPrices" @click="hasPrices = !hasPrices">
      Show prices
    </button>
  </div>
  <p v-if="hasPrices">Each seat costs £9</p>
  <Seats v-if="isLate" film="Night Train" />
  <Seats v-else film="Low Tide" />
</template>
