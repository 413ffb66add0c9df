<script setup lang="ts">
import { storeToRefs } from 'pinia'
import { useTripStore } from './store'

const { progress } = storeToRefs(useTripStore())
</script>

<template>
  <p>Packed: {{ progress.packed }} of {{ progress.total }}</p>
</template>
