<script setup lang="ts">
import { computed, ref } from 'vue'
import { useMutation, useQueryClient } from '@tanstack/vue-query'
import { useShelf } from './useShelf'

const shelf = ref(1)
const saved = ref('')
const client = useQueryClient()
const { data: books, isPending } = useShelf(shelf)
const count = computed(() => books.value?.length ?? 0)

const adding = useMutation({
  mutationFn: (name: string) => fetch('/books', { method: 'POST', body: JSON.stringify({ name }) }),
  onSuccess: (_, name) => {
    saved.value = `${name} is on shelf ${shelf.value}`
    client.invalidateQueries({ queryKey: ['shelf', shelf] })
  },
})
</script>

<template>
  <button @click="shelf++">Next</button>
  <button v-if="!adding.isSuccess.value" @click="adding.mutate('Emma')">Add</button>
  <p v-if="isPending">Loading</p>
  <p v-for="book in books" v-else :key="book.name">{{ book.name }}</p>
  <p>{{ count }} in all. {{ saved }}</p>
</template>
