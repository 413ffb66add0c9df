<script setup lang="ts">
import { fetchNotes } from '../../../../shared/lessons/suspense-and-errors/dashboard'

const notes = await fetchNotes()
</script>

<template>
  <ul>
    <li v-for="note in notes" :key="note.id">{{ note.text }}</li>
  </ul>
</template>
