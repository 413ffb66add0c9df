<script setup lang="ts">
import { ref } from 'vue'

const sauces = [
  { id: 1, name: 'Mint' },
  { id: 2, name: 'Plum' },
]
const chosen = ref([{ name: 'Plum', id: 2 }])
const table = ref(0)
const guest = ref('')
const wish = ref('')
const order = ref('')

function send() {
  order.value = wish.value
  wish.value = ''
}
</script>

<template>
  <input
    v-for="sauce in sauces"
    :key="sauce.id"
    v-model="chosen"
    type="checkbox"
    :value="sauce"
    :aria-label="sauce.name"
  />
  <select v-model="table" aria-label="Table">
    <option :value="4">Four</option>
    <option :value="7">Seven</option>
  </select>
  <input v-model.lazy="guest" aria-label="Guest" />
  <input v-model.lazy="wish" aria-label="Wish" @keyup.enter="send" />
  <p>{{ chosen.length }} sauces at {{ table + 0 }} for ({{ guest }}): {{ order }}</p>
</template>
