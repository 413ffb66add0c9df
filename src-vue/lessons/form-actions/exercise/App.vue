<script setup lang="ts">
import { ref } from 'vue'
import { sendFeedback } from '../../../../shared/lessons/form-actions/feedback'

const name = ref('')
const message = ref('')
const result = ref('')
const isPending = ref(false)

async function send() {
  isPending.value = true
  try {
    await sendFeedback(name.value, message.value)
    message.value = ''
    result.value = 'Thank you'
  } catch {
    result.value = 'Could not send'
  } finally {
    isPending.value = false
  }
}
</script>

<template>
  <form @submit.prevent="send">
    <label
      >Name <input v-model="name" :readonly="isPending" required
    /></label>
    <label
      >Message
      <textarea v-model="message" :readonly="isPending" required />
    </label>
    <button :disabled="isPending">
      {{ isPending ? 'Sending…' : 'Send' }}
    </button>
    <p role="status">{{ result }}</p>
  </form>
</template>
