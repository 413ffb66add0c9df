<script setup lang="ts">
import { computed } from 'vue'
import CodeView from './CodeView.vue'
import { highlightScript } from './highlight'

const { code } = defineProps<{ code: string; label: string }>()
const lines = computed(() => highlightScript(code))
</script>

<template>
  <CodeView :lines="lines" :label="label" />
</template>
