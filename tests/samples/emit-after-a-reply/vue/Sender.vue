<script setup lang="ts">
const emit = defineEmits<{ sent: [] }>()

async function send() {
  await fetch('/mail', { method: 'POST', body: '{}' })
  emit('sent')
}
</script>

<template>
  <button @click="send">Send</button>
</template>
