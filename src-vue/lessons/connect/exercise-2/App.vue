<script setup lang="ts">
import Dial from './Dial.vue'
import { useThermostat } from './store'

const thermostat = useThermostat()
</script>

<template>
  <Dial room="kitchen" />
  <Dial room="study" />
  <p>Warmest: {{ thermostat.warmest }}</p>
</template>
