<script setup lang="ts">
import { nextTick, ref, useTemplateRef } from 'vue'

const isOpen = ref(false)
const input = useTemplateRef('input')

async function open() {
  isOpen.value = true
  await nextTick()
  input.value?.focus()
}
</script>

<template>
  <button @click="open">Edit</button>
  <input v-if="isOpen" ref="input" />
</template>
