<script setup>
import { ref, watch } from 'vue'

const celsius = ref(0)
const kelvin = ref(273)
watch(celsius, (degrees) => (kelvin.value = degrees + 273))
</script>

<template>
  <button @click="celsius += 10">Warmer</button>
  <p>{{ kelvin }} K</p>
</template>
