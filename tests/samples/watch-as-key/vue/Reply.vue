<script setup>
import { ref, watch } from 'vue'

const props = defineProps({ messageId: Number })
const draft = ref('')

watch(
  () => props.messageId,
  () => {
    draft.value = ''
  },
)
</script>

<template>
  <input v-model="draft" aria-label="Reply" />
  <p>To {{ messageId }}: [{{ draft }}]</p>
</template>
