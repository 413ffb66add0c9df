<script setup>
import { inject } from 'vue'

const user = inject('user')
const { messages, show } = inject('notices')
</script>

<template>
  <button @click="user = 'Ada'">Log in</button>
  <button @click="show(`Hello, ${user}`)">Greet</button>
  <p v-for="message in messages" :key="message">{{ message }}</p>
</template>
