<script setup lang="ts">
import { getChunks, unifiedMergeView } from '@codemirror/merge'
import { EditorState } from '@codemirror/state'
import { EditorView } from '@codemirror/view'
import { useTemplateRef, watchPostEffect } from 'vue'
import { codeDisplay } from './code-display'

const { file, attempt, solution } = defineProps<{
  file: string
  attempt: string
  solution: string
}>()

const host = useTemplateRef('host')

watchPostEffect((onCleanup) => {
  if (!host.value) return
  const view = new EditorView({
    parent: host.value,
    doc: solution,
    extensions: [
      codeDisplay(file, `${file}, the solution against your attempt`),
      EditorState.readOnly.of(true),
      EditorView.editable.of(false),
      unifiedMergeView({ original: attempt, mergeControls: false, gutter: false }),
    ],
  })
  const first = getChunks(view.state)?.chunks[0]
  if (first)
    view.dispatch({
      effects: EditorView.scrollIntoView(Math.min(first.fromB, solution.length), { y: 'center' }),
    })
  onCleanup(() => view.destroy())
})
</script>

<template>
  <div class="diff">
    <p v-if="attempt === solution">{{ file }} is the same in your attempt and in the solution.</p>
    <p v-else>Lines with − are from your attempt, and lines with + from the solution.</p>
    <div ref="host" class="code" />
  </div>
</template>

<style scoped>
.diff,
.code {
  display: flex;
  flex: 1 1 0;
  flex-direction: column;
  min-height: 0;
}

p {
  padding: 4px 12px;
  color: var(--muted);
  font-size: 12px;
}

.code :deep(.cm-editor) {
  .cm-changedLine,
  .cm-deletedChunk {
    background: color-mix(in srgb, var(--change) 7%, transparent);
  }

  .cm-changedLine {
    --change: var(--vue);
    --sign: '+';
  }

  .cm-deletedChunk {
    --change: var(--danger);
    --sign: '−';

    padding: 0;
  }

  /* Room for the sign. */
  .cm-line,
  .cm-deletedLine {
    position: relative;
    padding-left: calc(2ch + var(--hang, 0ch));
  }

  :is(.cm-changedLine, .cm-deletedLine)::before {
    content: var(--sign);
    position: absolute;
    left: 3px;
    color: var(--change);
    text-indent: 0;
  }

  .cm-changedText,
  .cm-deletedText {
    background: color-mix(in srgb, var(--change) 9%, transparent);
  }
}
</style>
