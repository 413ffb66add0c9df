<script setup lang="ts">
import { onMounted, onUnmounted, ref } from 'vue'

const seconds = ref(0)
let timer: number | undefined

// KeepAlive does not unmount this, so the timer runs on.
onMounted(() => {
  timer = window.setInterval(() => seconds.value++, 1000)
})
onUnmounted(() => clearInterval(timer))
</script>

<template>
  <section class="card">
    <h2>Rearrange LISTEN</h2>
    <label>Answer <input /></label>
    <p class="muted">Time left: {{ Math.max(60 - seconds, 0) }} s</p>
  </section>
</template>
