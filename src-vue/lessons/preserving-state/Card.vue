<script setup lang="ts">
import { ref } from 'vue'

defineProps<{ lang: string; word: string; meaning: string }>()

const isRevealed = ref(false)
</script>

<template>
  <section class="card">
    <h2 :lang>{{ word }}</h2>
    <p>{{ isRevealed ? meaning : 'What does it mean?' }}</p>
    <button
      :aria-pressed="isRevealed"
      @click="isRevealed = !isRevealed"
    >
      Reveal
    </button>
  </section>
</template>
