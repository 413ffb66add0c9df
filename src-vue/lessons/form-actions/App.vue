<script setup lang="ts">
import { ref } from 'vue'
import {
  postNote,
  type Note,
} from '../../../shared/lessons/form-actions/notes'

const notes = ref<Note[]>([])
const draft = ref('')
const error = ref('')
const saving = ref('')

async function submit() {
  saving.value = draft.value
  try {
    notes.value.push(await postNote(draft.value))
    draft.value = ''
    error.value = ''
  } catch {
    error.value = 'Not saved. Try again.'
  } finally {
    saving.value = ''
  }
}
</script>

<template>
  <form @submit.prevent="submit">
    <div class="row">
      <label>Note <input v-model="draft" required /></label>
      <button :disabled="saving !== ''">Add</button>
    </div>
    <p v-if="error" role="alert">{{ error }}</p>
    <ul>
      <li v-for="note in notes" :key="note.id">{{ note.text }}</li>
      <li v-if="saving" class="muted">{{ saving }} (saving…)</li>
    </ul>
  </form>
</template>
