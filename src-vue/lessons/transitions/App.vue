<script setup lang="ts">
import { ref } from 'vue'
import '../../../shared/lessons/transitions/riddle.css'

const isOpen = ref(false)

function report() {
  const isThere = document.getElementById('answer') !== null
  console.log('Leaving. Still in the DOM:', isThere)
}
</script>

<template>
  <section class="riddle">
    <h2>What has keys but no locks?</h2>
    <button :aria-expanded="isOpen" @click="isOpen = !isOpen">
      Answer
    </button>
    <Transition name="slide" @leave="report">
      <p v-if="isOpen" id="answer" class="card">A piano.</p>
    </Transition>
  </section>
</template>

<style>
@media (prefers-reduced-motion: no-preference) {
  .slide-enter-active {
    animation: slide 0.4s;
  }

  .slide-leave-active {
    animation: slide 0.4s reverse both;
  }
}
</style>
