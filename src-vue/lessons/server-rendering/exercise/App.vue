<script setup lang="ts">
import { ref } from 'vue'

defineProps<{ ticket: number }>()

const isHere = ref(false)
</script>

<template>
  <section class="card">
    <h2>Ticket {{ ticket }}</h2>
    <p>{{ isHere ? 'Checked in' : 'Waiting' }}</p>
    <button @click="isHere = true">Check in</button>
  </section>
</template>
