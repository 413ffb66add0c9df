<script setup lang="ts">
import { EditorState } from '@codemirror/state'
import { EditorView, keymap } from '@codemirror/view'
import { onBeforeUnmount, onMounted, ref, useId, useTemplateRef, watch, watchEffect } from 'vue'
import type { Framework } from '../../../shared/helpers/framework'
import { messageOf } from '../../../shared/helpers/text'
import type { Files } from '../../../shared/sandbox/program'
import type { Span } from '../../../shared/sandbox/typescript/answers'
import { hasTypes } from '../../../shared/sandbox/typescript/packs'
import { underline, type LineProblem } from './diagnostics'
import { dictionaryHover } from './dictionary-hover'
import { editorSetup } from './editor-setup'
import { formatIn } from './format-command'
import { lineMarks, pointing, reveal, setLineMarks } from './line-marks'
import { canFormat } from './prettier'
import { useTypeCheck } from './type-check'
import { typeHelp } from './type-help'
import TypeProblems from './TypeProblems.vue'

const {
  framework,
  files,
  file,
  label,
  problems,
  hasCompiled,
  autofocus,
  messageBox,
  marked = [],
  linked = [],
  paired = [],
} = defineProps<{
  framework: Framework
  /** The whole project, for the types of what `file` imports. */
  files: Files
  file: string
  label: string
  problems: LineProblem[]
  /** TypeScript waits for this, so that its download never holds a first preview up. */
  hasCompiled: boolean
  autofocus?: boolean
  /** Where its messages go, to join the others about this code. */
  messageBox: HTMLElement | null
  /** These three are as in CodeView. */
  marked?: number[]
  linked?: number[]
  paired?: number[]
}>()
const emit = defineEmits<{ point: [line?: number] }>()
const text = defineModel<string>({ required: true })

const host = useTemplateRef('host')
const messages = useTemplateRef('messages')
const keysId = useId()
const hasBeenUsed = ref(false)
const formatProblem = ref<string>()
const { check, isLoading, failure, retry, ask } = useTypeCheck(
  () => ({ framework, files, file }),
  () => hasCompiled && hasBeenUsed.value,
)

/** Each file keeps its own cursor and undo history. */
const states = new Map<string, EditorState>()
let isFollowing = false
let pointed: number | undefined

function createState(): EditorState {
  const report = EditorView.updateListener.of(({ docChanged, state }) => {
    if (docChanged && !isFollowing) text.value = state.doc.toString()
  })
  const extensions = [
    editorSetup(file, label),
    EditorView.contentAttributes.of({ 'aria-describedby': keysId }),
    keymap.of([{ key: 'Shift-Alt-f', run: () => (void format(), true) }]),
    hasTypes(framework, file) ? typeHelp(ask) : [],
    framework === 'vue' ? dictionaryHover : [],
    lineMarks,
    pointing((line) => emit('point', (pointed = line))),
    report,
  ]
  return EditorState.create({ doc: text.value, extensions })
}

const view = new EditorView({ state: createState() })

/** For text that changed elsewhere: Reset, Show solution, another tab. */
function follow(): void {
  if (view.state.doc.toString() === text.value) return
  isFollowing = true
  view.dispatch({ changes: { from: 0, to: view.state.doc.length, insert: text.value } })
  isFollowing = false
}

async function format(): Promise<void> {
  if (!canFormat(file)) return
  formatProblem.value = undefined
  view.focus()
  await formatIn(view, file).catch((error) => (formatProblem.value = messageOf(error)))
}

function goTo({ from }: Span): void {
  view.dispatch({
    selection: { anchor: Math.min(from, view.state.doc.length) },
    scrollIntoView: true,
  })
  view.focus()
}

function revealFirstMarks(): void {
  reveal(view, [marked, paired].find((lines) => lines.length > 0) ?? linked)
}

watch([() => file, text], ([name], [previous]) => {
  formatProblem.value = undefined
  if (name !== previous) {
    states.set(previous, view.state)
    view.setState(states.get(name) ?? createState())
    view.scrollDOM.scrollTo({ top: 0 })
    revealFirstMarks()
  }
  follow()
})

const AFTER_TEXT = { immediate: true, flush: 'post' } as const
watch(
  [() => problems, check],
  () => view.dispatch(underline(view.state, problems, check.value)),
  AFTER_TEXT,
)
watch(
  () => [file, marked, linked, paired].join(';'),
  () => view.dispatch({ effects: setLineMarks.of({ marked, linked, paired }) }),
  AFTER_TEXT,
)
watch(
  () => marked.join(),
  () => reveal(view, marked),
)
// Never from under the pointer or the cursor.
watch(
  () => paired.join(),
  () => pointed !== undefined || reveal(view, paired),
)

// Moved by hand, because `Teleport` would add a kilobyte to every view.
watchEffect(() => messages.value && messageBox?.replaceChildren(messages.value))

onMounted(() => {
  host.value?.append(view.dom)
  revealFirstMarks()
  if (autofocus) view.focus()
})
onBeforeUnmount(() => {
  view.destroy()
  messages.value?.remove()
})
</script>

<template>
  <div class="code-editor">
    <div ref="host" class="code" @focusin="hasBeenUsed = true" @pointerenter="hasBeenUsed = true" />
    <div ref="messages">
      <TypeProblems v-if="check?.problems.length" :problems="check.problems" @open="goTo" />
      <p v-if="formatProblem" class="failure" role="alert">{{ formatProblem }}</p>
      <p v-if="failure" class="failure" role="status">
        Types are not being checked. {{ failure }}
        <button @click="retry">Try again</button>
      </p>
    </div>
    <div class="foot">
      <span :id="keysId" class="keys">Tab indents. Escape, then Tab, leaves the editor.</span>
      <span v-if="isLoading" class="loading">Loading TypeScript…</span>
      <button v-if="canFormat(file)" class="quiet" title="Shift+Alt+F" @click="format">
        Format
      </button>
    </div>
  </div>
</template>

<style scoped>
.code-editor,
.code {
  display: flex;
  flex: 1;
  flex-direction: column;
  min-height: 0;
}

.failure {
  padding: 5px 12px;
  background: var(--warning-tint);
  font-size: 12.5px;
  overflow-wrap: anywhere;
}

.foot {
  display: flex;
  align-items: center;
  gap: 8px;
  min-height: 24px;
  padding-inline: 12px 6px;
  color: var(--muted);
  font-size: 11.5px;

  button {
    min-height: 24px;
    font-size: 12px;
    outline-offset: -2px;
  }
}

.keys {
  flex: 1;
  visibility: hidden;

  @media not (pointer: coarse) {
    .code-editor:focus-within & {
      visibility: visible;
    }
  }
}

.loading {
  white-space: nowrap;
}
</style>
