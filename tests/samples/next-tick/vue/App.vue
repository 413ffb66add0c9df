<script setup lang="ts">
import { nextTick, ref, useTemplateRef } from 'vue'

const isRenaming = ref(false)
const field = useTemplateRef<HTMLInputElement>('field')

async function rename() {
  isRenaming.value = true
  await nextTick()
  field.value?.focus()
}
</script>

<template>
  <button @click="rename">Rename</button>
  <input v-if="isRenaming" ref="field" aria-label="New name" />
</template>
