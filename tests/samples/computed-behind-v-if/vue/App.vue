<script setup lang="ts">
import { computed, ref } from 'vue'

const trains = ref<{ to: string }[]>([])
const nextStop = computed(() => trains.value[0].to.toUpperCase())
</script>

<template>
  <button @click="trains.push({ to: 'Leeds' })">Announce</button>
  <p v-if="trains.length > 0">Next: {{ nextStop }}</p>
</template>
