<script setup lang="ts">
import NoteForm from './NoteForm.vue'
import NoteList from './NoteList.vue'
</script>

<template>
  <NoteForm />
  <NoteList />
</template>
