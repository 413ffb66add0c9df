<script setup lang="ts">
import { onMounted } from 'vue'
import { useNotesStore } from './notes'

const store = useNotesStore()

onMounted(store.ensure)
</script>

<template>
  <div class="row">
    <button @click="store.add('Buy stamps')">Add a note</button>
    <p v-if="store.saveFailed" role="alert">Could not save</p>
    <p v-if="store.loadFailed" role="alert">Could not load</p>
    <p v-else-if="!store.notes">Loading…</p>
  </div>
  <ul>
    <li v-for="{ id, text } in store.notes" :key="id">{{ text }}</li>
  </ul>
</template>
