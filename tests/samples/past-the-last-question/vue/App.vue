<script setup>
import { computed, ref } from 'vue'
import { shuffle } from './shuffle'

const questions = [{ answers: ['a', 'b'] }]
const position = ref(0)
const hints = ref(0)
const question = computed(() => questions[position.value])
const answers = computed(() => shuffle(question.value.answers))
</script>

<template>
  <div v-if="position < questions.length">
    <p>{{ answers.length }} answers, {{ hints }} hints</p>
    <button @click="hints++">Hint</button>
    <button @click="position++">Next</button>
  </div>
  <p v-else>Finished</p>
</template>
