<script setup lang="ts">
import { setDiagnostics, type Diagnostic } from '@codemirror/lint'
import { EditorState } from '@codemirror/state'
import { EditorView } from '@codemirror/view'
import { onBeforeUnmount, onMounted, useTemplateRef, watch } from 'vue'
import './code.css'
import { editorSetup } from './editor-setup'

interface Mark extends Pick<Diagnostic, 'message' | 'severity'> {
  line?: number
}

const { file, label, marks, autofocus } = defineProps<{
  file: string
  label: string
  marks: Mark[]
  autofocus?: boolean
}>()
const text = defineModel<string>({ required: true })

const host = useTemplateRef('host')
/** Each file keeps its own cursor and undo history. */
const states = new Map<string, EditorState>()
let isFollowing = false

function createState(): EditorState {
  const report = EditorView.updateListener.of(({ docChanged, state }) => {
    if (docChanged && !isFollowing) text.value = state.doc.toString()
  })
  return EditorState.create({ doc: text.value, extensions: [editorSetup(file, label), report] })
}

const view = new EditorView({ state: createState() })

/** For text that changed elsewhere: Reset, Show solution, another tab. */
function follow(): void {
  if (view.state.doc.toString() === text.value) return
  isFollowing = true
  view.dispatch({ changes: { from: 0, to: view.state.doc.length, insert: text.value } })
  isFollowing = false
}

function showMarks(): void {
  const { doc } = view.state
  const diagnostics = marks.flatMap(({ line, message, severity }) => {
    if (!line || line < 1 || line > doc.lines) return []
    const { from, to, text: content } = doc.line(Math.floor(line))
    return { from: to - Math.min(content.trimStart().length, to - from), to, message, severity }
  })
  view.dispatch(setDiagnostics(view.state, diagnostics))
}

watch([() => file, text], ([name], [previous]) => {
  if (name !== previous) {
    states.set(previous, view.state)
    view.setState(states.get(name) ?? createState())
  }
  follow()
})
watch(() => marks, showMarks, { immediate: true, flush: 'post' })

onMounted(() => {
  host.value?.append(view.dom)
  if (autofocus) view.focus()
})
onBeforeUnmount(() => view.destroy())
</script>

<template>
  <div ref="host" class="code" />
</template>

<style scoped>
div {
  display: flex;
  flex: 1;
  flex-direction: column;
  min-height: 0;
}
</style>
