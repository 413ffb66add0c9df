<script setup>
import { reactive, ref } from 'vue'

const letters = ref([])

function post() {
  const letter = reactive({ id: letters.value.length, state: 'posted' })
  letters.value.push(letter)
  setTimeout(() => (letter.state = 'delivered'), 30)
}
</script>

<template>
  <button @click="post">Post</button>
  <p v-for="letter in letters" :key="letter.id">{{ letter.id }} {{ letter.state }}</p>
</template>
