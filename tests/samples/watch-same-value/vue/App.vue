<script setup>
import { ref, watch } from 'vue'
import { useOven } from './useOven'

const { oven, preheat } = useOven()
const beeps = ref(0)
watch(oven, () => beeps.value++)
</script>

<template>
  <button @click="preheat">Preheat</button>
  <p>{{ oven.heat }} degrees, {{ beeps }} beeps</p>
</template>
