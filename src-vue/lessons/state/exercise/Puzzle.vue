<script setup lang="ts">
import { ref } from 'vue'
import { scramble } from '../../../../shared/lessons/state/scramble'

const { word } = defineProps<{ word: string }>()

const letters = ref(scramble(word))
const hasGivenUp = ref(false)

function rotate() {
  letters.value = letters.value.slice(1) + letters.value.charAt(0)
}
</script>

<template>
  <section class="card">
    <p>Letters: {{ letters }}</p>
    <div class="row">
      <button @click="rotate">Rotate</button>
      <button @click="hasGivenUp = true">Give up</button>
    </div>
    <p v-if="hasGivenUp">Answer: {{ word }}</p>
  </section>
</template>
