<script setup lang="ts">
import type { Status } from '../../../shared/lessons/declarative-ui/status'

defineProps<{ status: Status; error: string | null }>()
const emit = defineEmits<{ send: [] }>()
const text = defineModel<string>('text', { required: true })
</script>

<template>
  <p v-if="status === 'success'" role="status">Thank you!</p>
  <form v-else class="feedback" @submit.prevent="emit('send')">
    <input
      v-model="text"
      aria-label="Feedback"
      placeholder="Feedback"
      :disabled="status === 'submitting'"
    />
    <button :disabled="status === 'empty' || status === 'submitting'">
      {{ status === 'submitting' ? 'Sending…' : 'Send' }}
    </button>
    <p v-if="status === 'error'" role="alert">{{ error }}</p>
  </form>
</template>
