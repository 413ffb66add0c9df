<script setup lang="ts">
import { ref } from 'vue'
import Choice from './Choice.vue'

const rooms = [{ name: 'Single' }, { name: 'Double' }]
const room = ref(rooms[1]!)
</script>

<template>
  <Choice v-model="room" :options="rooms" :get-label="(option) => option.name" />
  <p>Booked: {{ room.name }}</p>
</template>
