<script setup lang="ts">
import { h, useTemplateRef, watchPostEffect, type FunctionalComponent } from 'vue'
import type { Lines } from '../../../shared/code/tokens'
import './code.css'

const { lines, marked = [] } = defineProps<{ lines: Lines; label: string; marked?: number[] }>()

// A render function, because a template's own line breaks would show inside `pre`.
const CodeLines: FunctionalComponent = () =>
  h(
    'code',
    lines.map((line, index) =>
      h('span', { class: ['line', { marked: marked.includes(index + 1) }] }, [
        ...line.map((token) =>
          typeof token === 'string' ? token : h('span', { class: `token-${token[1]}` }, token[0]),
        ),
        '\n',
      ]),
    ),
  )

const box = useTemplateRef('box')
watchPostEffect(() => {
  const first = lines.length > 0 && marked[0]
  const line = first ? box.value?.querySelector<HTMLElement>('.marked') : null
  box.value?.scrollTo({ top: line ? line.offsetTop - box.value.clientHeight / 3 : 0 })
})
</script>

<template>
  <pre ref="box" class="code" role="group" tabindex="0" :aria-label="label"><CodeLines /></pre>
</template>

<style scoped>
pre {
  position: relative;
  overflow: auto;
  padding-block: 8px;
  outline-offset: -2px;

  :deep(code) {
    display: block;
    width: max-content;
    min-width: 100%;
    counter-reset: line;
  }

  :deep(.line) {
    display: block;
    padding-right: 12px;
    counter-increment: line;

    &::before {
      content: counter(line) / '';
      display: inline-block;
      width: 40px;
      padding-right: 14px;
      color: color-mix(in srgb, var(--muted) 70%, transparent);
      text-align: right;
    }
  }

  :deep(.marked) {
    background: var(--tint);
    box-shadow: inset 3px 0 var(--accent);
  }
}
</style>
