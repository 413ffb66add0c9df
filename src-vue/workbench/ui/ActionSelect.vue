<script setup lang="ts">
// A list whose choice opens a page, or replaces code. On Windows and Linux an arrow key changes a
// closed list at once, so such a change waits for Enter.
import { ref } from 'vue'

const { current = '' } = defineProps<{ current?: string }>()
const emit = defineEmits<{ choose: [value: string] }>()

const shown = ref(current)
let isKeyDown = false

const reset = (): void => void (shown.value = current)

function choose(): void {
  emit('choose', shown.value)
  reset()
}

function handleKeyDown(event: KeyboardEvent): void {
  if (event.key === 'Escape') return reset()
  if (event.key === 'Enter' && shown.value !== current) {
    event.preventDefault()
    return choose()
  }
  // Not until `keyup`, which never comes if the key opens the list.
  isKeyDown = event.key !== 'Enter'
  setTimeout(() => (isKeyDown = false), 50)
}
</script>

<template>
  <select v-model="shown" @keydown="handleKeyDown" @change="isKeyDown || choose()" @blur="reset">
    <slot />
  </select>
</template>
