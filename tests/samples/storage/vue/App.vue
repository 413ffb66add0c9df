<script setup>
import { onMounted, ref, watch } from 'vue'

const note = ref('')

onMounted(() => {
  note.value = localStorage.getItem('note') ?? 'Dear diary'
})
watch(note, (text) => localStorage.setItem('note', text))
</script>

<template>
  <input v-model="note" aria-label="Note" />
</template>
