<script setup lang="ts">
import { computed, ref } from 'vue'
import FeedbackForm from './FeedbackForm.vue'
import {
  statusOf,
  type Phase,
} from '../../../shared/lessons/declarative-ui/status'
import {
  NOT_SENT,
  sendFeedback,
} from '../../../shared/lessons/declarative-ui/send'

const phase = ref<Phase>('editing')
const text = ref('')
const error = ref<string | null>(null)
const status = computed(() =>
  statusOf(phase.value, text.value, error.value),
)

function edit(next: string) {
  text.value = next
  error.value = null
}

async function send() {
  phase.value = 'submitting'
  error.value = null
  try {
    await sendFeedback(text.value)
    phase.value = 'success'
  } catch {
    phase.value = 'editing'
    error.value = NOT_SENT
  }
}
</script>

<template>
  <FeedbackForm :status :text :error @update:text="edit" @send="send" />
</template>
