<script setup lang="ts">
import { ref, useId, watch } from 'vue'
import { SCRIPT_EXTENSIONS } from '../../../shared/sandbox/file-names'
import { fileNameProblem } from '../../../shared/sandbox/project/new-name'
import ModalDialog from '../ui/ModalDialog.vue'
import { starterFor } from './new-file'
import { useProjectFiles } from './project-files'
import type { Sandbox } from './sandbox'

const { sandbox } = defineProps<{ sandbox: Sandbox }>()
const current = defineModel<string>({ required: true })
const { draft, framework } = sandbox

const { choose, download, importDrop } = useProjectFiles(sandbox)
defineExpose({ importDrop })
const isTransferring = ref(false)

const mode = ref<'Add' | 'Rename'>()
const name = ref('')
const problem = ref<string | null>(null)
const problemId = useId()

// Another tab can remove the file, and the dialog would then be about a different one.
watch(current, () => (mode.value = undefined))

function ask(action: 'Add' | 'Rename'): void {
  mode.value = action
  name.value = action === 'Rename' ? current.value : ''
  problem.value = null
}

function submit(): void {
  const file = name.value.trim()
  const isSame = mode.value === 'Rename' && file === current.value
  problem.value = isSame ? null : fileNameProblem(file, framework, draft.files)
  if (problem.value) return

  const entries = Object.entries(draft.files)
  draft.edit(
    mode.value === 'Add'
      ? { ...draft.files, [file]: starterFor(file) }
      : Object.fromEntries(
          entries.map(([key, text]) => [key === current.value ? file : key, text]),
        ),
  )
  current.value = file
  mode.value = undefined
}

function remove(): void {
  const kept = Object.entries(draft.files).filter(([key]) => key !== current.value)
  if (kept.length > 0) draft.replace(Object.fromEntries(kept))
}
</script>

<template>
  <button class="icon add" aria-label="Add file" title="Add a file" @click="ask('Add')" />
  <button
    class="icon start-edit"
    aria-label="Rename file"
    title="Rename this file"
    @click="ask('Rename')"
  />
  <button
    class="icon destroy"
    aria-label="Remove file"
    title="Remove this file"
    :aria-disabled="Object.keys(draft.files).length < 2"
    @click="remove"
  />

  <button
    class="icon folder"
    aria-label="Import or download"
    title="Import or download files"
    @click="isTransferring = true"
  />

  <ModalDialog v-if="isTransferring" label="Import or download" @close="isTransferring = false">
    <form @submit.prevent="isTransferring = false">
      <h2>Import or download</h2>
      <span class="muted">
        Files join this code. A project’s folder or zip takes its place, and “Restore my code”
        brings it back.
      </span>
      <div class="choices" @click="isTransferring = false">
        <button type="button" @click="choose('files')">Choose files</button>
        <button type="button" @click="choose('folder')">Choose a folder</button>
        <button type="button" @click="download">Download a Vite project</button>
      </div>
      <div>
        <button>Close</button>
      </div>
    </form>
  </ModalDialog>

  <ModalDialog v-if="mode" :label="`${mode} a file`" @close="mode = undefined">
    <form @submit.prevent="submit">
      <h2>{{ mode }} a file</h2>
      <label>
        File name
        <input
          v-model="name"
          spellcheck="false"
          autocapitalize="off"
          :placeholder="`Counter${SCRIPT_EXTENSIONS[framework][0]}`"
          :aria-invalid="problem !== null"
          :aria-describedby="problemId"
        />
      </label>
      <p :id="problemId" role="alert">{{ problem }}</p>
      <div>
        <button type="button" @click="mode = undefined">Cancel</button>
        <button class="primary">{{ mode }}</button>
      </div>
    </form>
  </ModalDialog>
</template>

<style scoped>
form {
  display: grid;
  gap: 10px;
  padding: 22px;

  h2 {
    font-size: 19px;
  }

  label {
    display: grid;
    gap: 4px;
    font-size: 14px;
  }

  input {
    height: 36px;
    font-family: var(--mono);
  }

  p {
    color: var(--danger);
    font-size: 13px;
  }

  div {
    display: flex;
    justify-content: end;
    gap: 8px;
  }

  .choices {
    flex-wrap: wrap;
    justify-content: start;
  }

  span {
    font-size: 13px;
    overflow-wrap: anywhere;
  }
}
</style>
