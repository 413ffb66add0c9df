<script setup lang="ts">
import { computed, ref } from 'vue'

const items = ref([
  { id: 1, name: 'Passport', isPacked: true },
  { id: 2, name: 'Charger', isPacked: false },
])
const draft = ref('')
let nextId = 3

const left = computed(
  () => items.value.filter((item) => !item.isPacked).length,
)

function add() {
  const name = draft.value.trim()
  if (!name) return
  items.value.push({ id: nextId++, name, isPacked: false })
  draft.value = ''
}

function remove(id: number) {
  items.value = items.value.filter((item) => item.id !== id)
}
</script>

<template>
  <form class="row" @submit.prevent="add">
    <input v-model="draft" aria-label="Item" placeholder="Item" />
    <button>Add</button>
    <span v-if="left" class="badge">{{ left }} to pack</span>
  </form>
  <ul>
    <li v-for="item in items" :key="item.id" class="row">
      <label :class="{ done: item.isPacked }">
        <input v-model="item.isPacked" type="checkbox" />
        {{ item.name }}
      </label>
      <button @click="remove(item.id)">Remove</button>
    </li>
  </ul>
</template>
