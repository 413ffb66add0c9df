<script setup lang="ts">
import { onBeforeUnmount, onMounted, useTemplateRef } from 'vue'

// Open for as long as it is rendered. The browser holds the focus inside, and gives it back.
defineProps<{ label: string }>()
const emit = defineEmits<{ close: [] }>()

const dialog = useTemplateRef('dialog')
onMounted(() => dialog.value?.showModal())
onBeforeUnmount(() => dialog.value?.close())
</script>

<template>
  <dialog ref="dialog" :aria-label="label" @close="emit('close')" @mousedown.self="emit('close')">
    <slot />
  </dialog>
</template>
