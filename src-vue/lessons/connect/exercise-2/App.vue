<script setup lang="ts">
import Dial from './Dial.vue'
import { useThermostat } from './store'

const rooms = useThermostat()
</script>

<template>
  <Dial room="kitchen" />
  <Dial room="study" />
  <p>Warmest: {{ rooms.warmest }}</p>
</template>
