<script setup lang="ts">
import { useAlerts } from './useAlerts'

const { alerts, count } = useAlerts()
</script>

<template>
  <p>{{ count }}: {{ alerts.join() }}</p>
</template>
