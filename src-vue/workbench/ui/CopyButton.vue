<script setup lang="ts">
import { ref } from 'vue'

const { text, label = 'Copy' } = defineProps<{
  text: () => string
  label?: string
  isPrimary?: boolean
}>()
const outcome = ref<string>()

/** The async clipboard is missing on plain http, which is how a classroom opens a demo. */
function copyByCommand(value: string): boolean {
  const write = (event: ClipboardEvent): void => {
    event.clipboardData?.setData('text/plain', value)
    event.preventDefault()
  }
  document.addEventListener('copy', write)
  const isCopied = document.execCommand('copy')
  document.removeEventListener('copy', write)
  return isCopied
}

async function copy(): Promise<void> {
  const value = text()
  try {
    await navigator.clipboard.writeText(value)
    outcome.value = 'Copied'
  } catch {
    outcome.value = copyByCommand(value) ? 'Copied' : 'Could not copy'
  }
  setTimeout(() => (outcome.value = undefined), 1500)
}
</script>

<template>
  <button :class="isPrimary ? 'primary' : 'quiet'" aria-live="polite" @click="copy">
    {{ outcome ?? label }}
  </button>
</template>
