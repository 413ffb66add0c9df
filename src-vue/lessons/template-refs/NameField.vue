<script setup lang="ts">
import { useTemplateRef } from 'vue'

const name = defineModel<string>({ required: true })
const input = useTemplateRef('input')

defineExpose({
  selectAll() {
    input.value?.focus()
    input.value?.select()
  },
})
</script>

<template>
  <label>Album name <input ref="input" v-model="name" /></label>
</template>
