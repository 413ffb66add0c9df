<script setup lang="ts">
import { ref } from 'vue'

defineProps<{ film: string }>()

const seats = ref(1)
</script>

<template>
  <section class="card">
    <h2>{{ film }}</h2>
    <p>Seats: {{ seats }}</p>
    <button @click="seats++">Add a seat</button>
  </section>
</template>
