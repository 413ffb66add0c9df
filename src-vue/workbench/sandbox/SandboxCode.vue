<script setup lang="ts">
import { computed, ref } from 'vue'
import { textOf } from '../../../shared/code/tokens'
import { FRAMEWORK_NAMES } from '../../../shared/helpers/framework'
import CodeView from '../code/CodeView.vue'
import CopyButton from '../ui/CopyButton.vue'
import { lazy } from '../shell/lazy'
import TabList from '../ui/TabList.vue'
import FileActions from './FileActions.vue'
import type { Sandbox } from './sandbox'

const CodeEditor = lazy(() => import('../code/CodeEditor.vue'))
const CompiledView = lazy(() => import('../code/CompiledView.vue'))

const { sandbox } = defineProps<{ sandbox: Sandbox; managesFiles?: boolean }>()
const { draft, example, isEditing, output, problem, hints } = sandbox
const side = FRAMEWORK_NAMES[sandbox.framework]

const view = ref<'Code' | 'Compiled'>('Code')
const wantsFocus = ref(false)
const chosen = ref<string>()
const names = computed(() => Object.keys(draft.files))
const name = computed({
  get: () => names.value.find((candidate) => candidate === chosen.value) ?? names.value[0] ?? '',
  set: (value) => (chosen.value = value),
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

const marks = computed(() =>
  [
    ...(problem.value ? [{ ...problem.value, severity: 'error' as const }] : []),
    ...hints.value.map((hint) => ({
      ...hint,
      message: `${hint.title}. ${hint.advice}`,
      severity: 'warning' as const,
    })),
  ].filter((mark) => mark.file === name.value),
)

function edit(): void {
  view.value = 'Code'
  isEditing.value = wantsFocus.value = true
}
</script>

<template>
  <div class="files">
    <div class="bar">
      <TabList v-model="name" class="names" :tabs="names" :label="`${side} files`" />
      <FileActions v-if="managesFiles" v-model="name" :sandbox="sandbox" />
      <div class="tools push">
        <TabList v-model="view" :tabs="['Code', 'Compiled']" :label="`${side} code view`" />
        <CopyButton :text="() => (view === 'Code' ? text : (compiled ?? ''))" />
        <button v-if="!isEditing" class="icon start-edit" @click="edit">Edit</button>
      </div>
    </div>

    <template v-if="view === 'Compiled'">
      <CodeView v-if="built?.compiled" :lines="built.compiled" :label="`${name}, compiled`" />
      <CompiledView v-else-if="compiled" :code="compiled" :label="`${name}, compiled`" />
      <p v-else class="muted">There is no compiled template or JSX for {{ name }}.</p>
    </template>
    <CodeView v-else-if="built" :lines="built.lines" :label="name" />
    <!-- Kept while Compiled is on show, so that its undo history survives. -->
    <div v-if="isEditing" v-show="view === 'Code'" class="editor">
      <CodeEditor
        v-model="text"
        :file="name"
        :label="`${side} code`"
        :marks="marks"
        :autofocus="wantsFocus"
      />
    </div>
  </div>
</template>

<style scoped>
.files {
  display: flex;
  flex-direction: column;
  min-width: 0;
  border-top: 1px solid var(--line);

  > .editor,
  > .code,
  > p {
    flex: 1 1 auto;
    height: var(--code-height, auto);
    min-height: 160px;
    max-height: var(--code-height, 840px);
  }

  > p {
    padding: 16px;
    font-size: 13px;
  }
}

.editor {
  display: flex;
  flex-direction: column;
}

.bar {
  display: flex;
  flex-wrap: wrap;
  align-items: center;
  gap: 4px;
  padding: 5px 8px;
  border-bottom: 1px solid var(--line);
  background: var(--sunken);

  .icon {
    min-height: 26px;
    padding-inline: 8px;

    &::before {
      width: 14px;
    }
  }
}

.tools {
  display: flex;
  gap: 4px;
}

.names :deep(button) {
  font: 12px var(--mono);
}
</style>
