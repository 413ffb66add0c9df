<script setup lang="ts">
import { useTemplateRef } from 'vue'

defineProps<{ label: string }>()
const text = defineModel<string>({ required: true })
const input = useTemplateRef('input')

defineExpose({ focus: () => input.value?.focus() })
</script>

<template>
  <label>{{ label }} <input ref="input" v-model="text" /></label>
</template>
