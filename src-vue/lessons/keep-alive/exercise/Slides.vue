<script setup lang="ts">
import { onActivated, onDeactivated, ref } from 'vue'

const slide = ref(1)
let timer: number | undefined

onActivated(() => {
  timer = window.setInterval(() => slide.value++, 1000)
})
onDeactivated(() => clearInterval(timer))
</script>

<template>
  <p class="card">Slide {{ slide }}</p>
</template>
