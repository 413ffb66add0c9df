<script setup lang="ts">
import { useVModel } from '@vueuse/core'

const props = defineProps<{ text: string }>()
const emit = defineEmits<{ 'update:text': [text: string] }>()
const model = useVModel(props, 'text', emit)
</script>

<template>
  <input v-model="model" />
</template>
