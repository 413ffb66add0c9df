<script setup lang="ts">
// A list whose choice acts at once: it opens a page, or replaces code.
const { current = '' } = defineProps<{ current?: string }>()
const emit = defineEmits<{ choose: [value: string] }>()

const CHOOSING_KEY = /^(Arrow\w+|Page\w+|Home|End|[^ /])$/

/** On Windows and Linux these keys would choose from the closed list, with no chance to look. */
function openInstead(event: KeyboardEvent): void {
  const list = event.currentTarget as HTMLSelectElement
  const isShortcut = event.ctrlKey || event.metaKey || event.altKey
  if (isShortcut || event.target !== list || !CHOOSING_KEY.test(event.key) || !list.showPicker)
    return
  event.preventDefault()
  list.showPicker()
}

function choose(event: Event): void {
  const list = event.target as HTMLSelectElement
  emit('choose', list.value)
  list.value = current
}
</script>

<template>
  <select :value="current" @keydown="openInstead" @change="choose">
    <slot />
  </select>
</template>
