<script setup lang="ts">
import { ref } from 'vue'
import NoteForm from './NoteForm.vue'

const notes = ref<string[]>([])
</script>

<template>
  <NoteForm @on-added="(note) => notes.push(note)" />
  <p>{{ notes.join() }}</p>
</template>
