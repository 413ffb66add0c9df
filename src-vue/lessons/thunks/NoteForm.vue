<script setup lang="ts">
import { ref } from 'vue'
import { useNotesStore } from './notes'

const notes = useNotesStore()
const text = ref('')
const status = ref<'idle' | 'saving' | 'failed'>('idle')

async function submit() {
  status.value = 'saving'
  try {
    await notes.add(text.value)
    text.value = ''
    status.value = 'idle'
  } catch {
    status.value = 'failed'
  }
}
</script>

<template>
  <form class="row" @submit.prevent="submit">
    <input
      v-model="text"
      aria-label="New note"
      placeholder="New note"
      required
    />
    <button :disabled="status === 'saving'">Add</button>
    <p v-if="status === 'failed'" role="alert">
      Could not save the note
    </p>
  </form>
</template>
