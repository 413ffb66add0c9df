<script setup>
import { useLocalStorage, useVModel } from '@vueuse/core'

const props = defineProps({ text: String })
const emit = defineEmits(['update:text'])
const text = useVModel(props, 'text', emit)
const visits = useLocalStorage('visits', 0)
</script>

<template>
  <input v-model="text" aria-label="Search" />
  <p>{{ visits }} visits</p>
</template>
