<script setup lang="ts">
import { useThermostat, type Room } from './store'

defineProps<{ room: Room }>()
const thermostat = useThermostat()
</script>

<template>
  <div class="row">
    <button @click="thermostat.turn(room, 1)">Warm {{ room }}</button>
    <button @click="thermostat.turn(room, -1)">Cool {{ room }}</button>
    {{ room }}: {{ thermostat[room] }}°
  </div>
</template>
