<script setup lang="ts">
import { useSeatsStore } from './store'

const seats = useSeatsStore()
</script>

<template>
  <section class="card">
    <h2>Seats left: {{ seats.left }}</h2>
    <label>Name <input /></label>
    <button :disabled="seats.left === 0" @click="seats.book()">
      Book a seat
    </button>
  </section>
</template>
