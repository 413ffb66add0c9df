<script setup lang="ts">
import { onUpdated, useTemplateRef } from 'vue'

defineProps<{ text: string }>()
const log = useTemplateRef('log')

onUpdated(() => log.value?.scrollTo(0, log.value.scrollHeight))
</script>

<template>
  <pre ref="log">{{ text }}</pre>
</template>
