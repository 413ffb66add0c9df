<script setup lang="ts">
import { ref } from 'vue'
import {
  NOT_SENT,
  sendFeedback,
} from '../../../../shared/lessons/declarative-ui/send'

const text = ref('')
const error = ref<string | null>(null)
const isEmpty = ref(true)
const isTyping = ref(false)
const isSubmitting = ref(false)
const isSuccess = ref(false)
const isError = ref(false)

function edit(next: string) {
  text.value = next
  // Still too many flags, but the ref has the new text already.
  isEmpty.value = text.value === ''
  isTyping.value = text.value !== ''
  isError.value = false
}

async function send() {
  isTyping.value = false
  isError.value = false
  isSubmitting.value = true
  try {
    await sendFeedback(text.value)
    isSuccess.value = true
  } catch {
    error.value = NOT_SENT
    isError.value = true
  }
  isSubmitting.value = false
}
</script>

<template>
  <p v-if="isSuccess" role="status">Thank you!</p>
  <form v-else class="row" @submit.prevent="send">
    <input
      :value="text"
      aria-label="Feedback"
      placeholder="Feedback"
      :disabled="isSubmitting"
      @input="edit(($event.target as HTMLInputElement).value)"
    />
    <button :disabled="isEmpty || isSubmitting">
      {{ isSubmitting ? 'Sending…' : 'Send' }}
    </button>
    <p v-if="isTyping" class="muted">Typing…</p>
    <p v-if="isError" role="alert">{{ error }}</p>
  </form>
</template>
