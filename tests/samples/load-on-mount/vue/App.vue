<script setup lang="ts">
import { onMounted, ref } from 'vue'

interface Book {
  id: number
  name: string
}

const books = ref<Book[]>([])
const isLoading = ref(false)
const problem = ref('')

async function loadBooks() {
  isLoading.value = true
  try {
    const reply = await fetch('/books')
    books.value = await reply.json()
  } catch {
    problem.value = 'The shelf is out of reach.'
  } finally {
    isLoading.value = false
  }
}

onMounted(loadBooks)
</script>

<template>
  <p v-if="isLoading">Loading</p>
  <p v-else-if="problem">{{ problem }}</p>
  <ul v-else>
    <li v-for="book in books" :key="book.id">{{ book.name }}</li>
  </ul>
</template>
