<script setup lang="ts">
import Bell from './Bell.vue'
import { useAlerts } from './useAlerts'

const { raise } = useAlerts()
</script>

<template>
  <button @click="raise('Fog')">Raise</button>
  <Bell />
</template>
