<script setup lang="ts">
import { shallowRef, watchEffect } from 'vue'
import { formatCompiled } from '../../../shared/code/format'
import type { Lines } from '../../../shared/code/tokens'
import CodeView from './CodeView.vue'
import { highlightScript } from './highlight'

const { code } = defineProps<{ code: string; label: string }>()

const lines = shallowRef<Lines>([])
watchEffect(async () => {
  const source = code
  const formatted = await formatCompiled(source).catch(() => source)
  if (source === code) lines.value = highlightScript(formatted)
})
</script>

<template>
  <CodeView :lines="lines" :label="label" />
</template>
