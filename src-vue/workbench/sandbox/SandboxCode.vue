<script setup lang="ts">
import { computed, ref, useTemplateRef, watch, watchEffect } from 'vue'
import { textOf } from '../../../shared/code/tokens'
import { FRAMEWORK_NAMES } from '../../../shared/helpers/framework'
import { isBinary } from '../../../shared/sandbox/file-names'
import CodeView from '../code/CodeView.vue'
import { lazy } from '../shell/lazy'
import CopyButton from '../ui/CopyButton.vue'
import TabList from '../ui/TabList.vue'
import type { Marks } from '../workspace/marks'
import DraftActions from './DraftActions.vue'
import type { ProjectFiles } from './project-files'
import type { Sandbox } from './sandbox'
import SandboxProblems from './SandboxProblems.vue'

const CodeEditor = lazy(() => import('../code/CodeEditor.vue'))
const CompiledView = lazy(() => import('../code/CompiledView.vue'))
const DiffView = lazy(() => import('../code/DiffView.vue'))
const FileBrowser = lazy(() => import('./FileBrowser.vue'))
const FileActions = lazy(() => import('./FileActions.vue'))

const MAX_TABS = 8

const { sandbox, marks, managesFiles } = defineProps<{
  sandbox: Sandbox
  marks: Marks
  managesFiles?: boolean
}>()
const { framework, draft, example, isEditing, output, problem, hints } = sandbox
const { open } = marks
const side = FRAMEWORK_NAMES[framework]

type View = 'Code' | 'Compiled' | 'Diff'
const view = ref<View>('Code')
const views = computed((): View[] =>
  draft.isShown ? ['Code', 'Compiled', 'Diff'] : ['Code', 'Compiled'],
)
watch(views, (offered) => offered.includes(view.value) || (view.value = 'Code'))

const editorMessages = useTemplateRef('editorMessages')
const wantsFocus = ref(false)
const names = computed(() => Object.keys(draft.files))
const name = computed({
  get: () => names.value.find((candidate) => candidate === open[framework]) ?? names.value[0] ?? '',
  set: (value) => marks.choose(framework, value),
})

const built = computed(() =>
  isEditing.value ? undefined : example?.files.find((file) => file.name === name.value),
)
const compiled = computed(() =>
  built.value?.compiled ? textOf(built.value.compiled) : output.value[name.value],
)

const text = computed({
  get: () => draft.files[name.value] ?? '',
  set: (value) => draft.edit({ ...draft.files, [name.value]: value }),
})

const lines = computed(() => marks.in(framework, name.value))
watch(
  () => lines.value.marked,
  (marked) => marked.length > 0 && (view.value = 'Code'),
)

function point(line?: number): void {
  marks.point(line ? { side: framework, file: name.value, line } : undefined)
}

const diagnostics = computed(() =>
  [
    ...(problem.value ? [{ ...problem.value, severity: 'error' as const }] : []),
    ...hints.value.map((hint) => ({
      ...hint,
      message: `${hint.title}. ${hint.advice.replaceAll('`', '')}`,
      severity: 'warning' as const,
    })),
  ].filter((mark) => mark.file === name.value),
)

/** The bundler has answered, with a preview or with a fault in the code. */
const hasCompiled = ref(false)
watchEffect(() => {
  const hasAnswered = sandbox.program.value !== example?.program || problem.value?.file
  if (hasAnswered && !sandbox.preview.state.isStarting) hasCompiled.value = true
})

const isDropping = ref(false)
const notice = sandbox.filesNotice
const fileActions = useTemplateRef<Pick<ProjectFiles, 'importDrop'>>('fileActions')
const hasFiles = (event: DragEvent): boolean =>
  Boolean(managesFiles && event.dataTransfer?.types.includes('Files'))

function dragOver(event: DragEvent): void {
  isDropping.value = hasFiles(event)
  if (isDropping.value) event.preventDefault()
}

function drop(event: DragEvent): void {
  isDropping.value = false
  if (!hasFiles(event)) return
  // Or the editor would paste the file's text where it was dropped.
  event.preventDefault()
  event.stopPropagation()
  void fileActions.value?.importDrop(event.dataTransfer!)
}

const fileBrowser = useTemplateRef<{ browse(): void }>('fileBrowser')

function browseOnShortcut(event: KeyboardEvent): void {
  if (!fileBrowser.value || event.key !== 'p' || !(event.ctrlKey || event.metaKey)) return
  event.preventDefault()
  fileBrowser.value.browse()
}

function edit(): void {
  view.value = 'Code'
  isEditing.value = wantsFocus.value = true
}
</script>

<template>
  <div
    class="files"
    :class="{ dropping: isDropping }"
    @dragover="dragOver"
    @dragleave="isDropping = false"
    @drop.capture="drop"
    @keydown="browseOnShortcut"
  >
    <div class="head">
      <h2>{{ side }}</h2>
      <TabList v-model="view" :tabs="views" :label="`${side} code view`" />
      <span v-if="sandbox.tag" class="tag">{{ sandbox.tag }}</span>
      <span v-else-if="example && draft.isChanged" class="tag">Edited</span>
      <span class="push" />
      <DraftActions v-if="isEditing || draft.canRestore" :draft="draft" />
      <CopyButton :text="() => (view === 'Compiled' ? (compiled ?? '') : text)" />
      <button
        v-if="!isEditing"
        class="quiet icon start-edit"
        @pointerenter="sandbox.prepare"
        @click="edit"
      >
        Edit
      </button>
    </div>
    <div class="names">
      <FileBrowser
        v-if="sandbox.takesProjects && names.length > MAX_TABS"
        ref="fileBrowser"
        v-model="name"
        :paths="names"
        :side="side"
      />
      <TabList v-else v-model="name" :tabs="names" :label="`${side} files`" />
      <FileActions v-if="managesFiles" ref="fileActions" v-model="name" :sandbox="sandbox" />
    </div>

    <template v-if="view === 'Compiled'">
      <CodeView v-if="built?.compiled" :lines="built.compiled" :label="`${name}, compiled`" />
      <CompiledView v-else-if="compiled" :code="compiled" :label="`${name}, compiled`" />
      <p v-else class="muted">There is no compiled template or JSX for {{ name }}.</p>
    </template>
    <p v-else-if="isBinary(name)" class="muted">
      <img v-if="text.startsWith('data:image/')" :src="text" :alt="name" />
      <template v-else>{{ name }} is not text.</template>
    </p>
    <DiffView
      v-else-if="view === 'Diff'"
      :file="name"
      :attempt="draft.attempt[name] ?? ''"
      :solution="text"
    />
    <CodeView v-else-if="built" :lines="built.lines" :label="name" v-bind="lines" @point="point" />
    <!-- Kept while another view is on show, so that its undo history survives. -->
    <div v-if="isEditing" v-show="view === 'Code' && !isBinary(name)" class="editor">
      <CodeEditor
        v-model="text"
        :framework="framework"
        :files="draft.files"
        :file="name"
        :label="`${side} code`"
        :problems="diagnostics"
        :has-compiled="hasCompiled"
        :autofocus="wantsFocus"
        :message-box="editorMessages"
        v-bind="lines"
        @point="point"
      />
    </div>
    <div class="messages">
      <div
        v-if="notice"
        class="notice"
        :class="{ error: notice.isError }"
        :role="notice.isError ? 'alert' : 'status'"
      >
        <details v-if="notice.details">
          <summary>{{ notice.text }}</summary>
          {{ notice.details }}
        </details>
        <p v-else>{{ notice.text }}</p>
        <button class="icon dismiss" aria-label="Dismiss" @click="notice = undefined" />
      </div>
      <SandboxProblems :sandbox="sandbox" @open="(place) => marks.show(framework, place)" />
      <div v-show="view === 'Code'" ref="editorMessages" />
    </div>
  </div>
</template>

<style scoped>
.files {
  display: flex;
  flex-direction: column;
  min-width: 0;
  min-height: 0;

  > :is(.editor, .code, p) {
    flex: 1 1 0;
    min-height: 0;
  }

  > p {
    padding: 16px;
    overflow: auto;
    font-size: 13px;
  }

  img {
    max-width: 100%;
  }

  &.dropping {
    outline: 2px dashed var(--accent);
    outline-offset: -4px;
  }
}

/* However many there are, they share one box, and the editor keeps the rest. */
.messages {
  flex: none;
  max-height: 25%;
  overflow-y: auto;
  scrollbar-width: thin;

  > .notice {
    flex-wrap: nowrap;
    align-items: start;
    border-radius: 0;
  }

  details {
    flex: 1;
    padding-block: 4px;
    overflow-wrap: anywhere;
  }

  summary {
    cursor: pointer;
  }
}

.editor {
  display: flex;
  flex-direction: column;
}

.head {
  display: flex;
  flex-wrap: wrap;
  align-items: center;
  gap: 0 2px;
  padding: 3px 6px 3px 12px;
  background: var(--tint);

  h2 {
    margin-right: 8px;
    color: var(--accent);
    font-size: 14px;
    letter-spacing: 0;
  }

  :deep(.icon::before) {
    width: 13px;
  }
}

.names {
  display: flex;
  padding-inline: 4px;
  box-shadow: inset 0 -1px var(--line);
}

.names :deep([role='tablist']) {
  flex: 1;
  flex-wrap: nowrap;
  min-width: 0;
  overflow-x: auto;
}

.names :deep([role='tablist'] button.quiet) {
  flex: none;
  min-height: 28px;
  border: 0;
  border-radius: 0;
  background: none;
  font: 12px var(--mono);
  outline-offset: -2px;
}

.names :deep([role='tablist'] [aria-selected='true']) {
  box-shadow: inset 0 -2px var(--accent);
}
</style>
