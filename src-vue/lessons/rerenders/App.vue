<script setup lang="ts">
import Booking from './Booking.vue'
</script>

<template>
  <h2>Choose your seats</h2>
  <Booking />
</template>
