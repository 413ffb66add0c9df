<script setup lang="ts">
import { onMounted } from 'vue'
import { useNotesStore } from './notes'

const notes = useNotesStore()

onMounted(notes.load)
</script>

<template>
  <ul>
    <li v-for="{ id, text } in notes.items" :key="id" class="row">
      <button :aria-label="`Remove ${text}`" @click="notes.remove(id)">
        Remove
      </button>
      {{ text }}
    </li>
  </ul>
  <div class="row">
    <button @click="notes.load()">Reload</button>
    <p v-if="notes.isLoading" role="status">Loading…</p>
    <p v-if="notes.error" role="alert">{{ notes.error }}</p>
  </div>
</template>
