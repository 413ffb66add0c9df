<script setup lang="ts">
import { ref } from 'vue'
import Screen from './Screen.vue'
import Seat from './Seat.vue'

const SEATS = ['A1', 'A2', 'A3', 'A4']
const picked = ref<string[]>([])

function toggle(id: string) {
  const ids = picked.value
  picked.value = ids.includes(id)
    ? ids.filter((other) => other !== id)
    : [...ids, id]
}
</script>

<template>
  <Screen />
  <div class="row">
    <Seat
      v-for="id in SEATS"
      :id="id"
      :key="id"
      :is-picked="picked.includes(id)"
      @toggle="toggle(id)"
    />
  </div>
  <p>Picked: {{ picked.join(', ') || 'none' }}</p>
</template>
