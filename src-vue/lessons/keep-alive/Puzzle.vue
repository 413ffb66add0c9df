<script setup lang="ts">
import { onActivated, onDeactivated, ref } from 'vue'

const seconds = ref(0)
let timer: number | undefined

onActivated(() => {
  timer = window.setInterval(() => seconds.value++, 1000)
})
onDeactivated(() => clearInterval(timer))
</script>

<template>
  <section class="card">
    <h2>Rearrange LISTEN</h2>
    <label>Answer <input /></label>
    <p class="muted">Time: {{ seconds }} s</p>
  </section>
</template>
