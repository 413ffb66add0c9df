<script setup lang="ts">
import { ref, useTemplateRef } from 'vue'
import type { Notice } from '../../../shared/tasks'
import { takePickedFiles } from '../../../shared/tasks/backup/files'
import { MAX_FILE_BYTES } from '../../../shared/tasks/limits'
import { exportWork } from './export-work'
import { importWork } from './import-work'
import { loadLargeDrafts } from './large-drafts'

defineProps<{ isQuiet?: boolean }>()

const picker = useTemplateRef('picker')
const notice = ref<Notice>()

async function exportAll(): Promise<void> {
  await loadLargeDrafts()
  if (new Blob([exportWork()]).size <= MAX_FILE_BYTES) return
  const text =
    'The file is over the 10 MB that can be imported again. To move a large project, download it from the playground.'
  notice.value = { tone: 'error', text }
}

async function importPicked(): Promise<void> {
  const [file] = takePickedFiles(picker.value!)
  if (file) notice.value = await importWork(file)
}
</script>

<template>
  <button
    :class="{ quiet: isQuiet }"
    title="Save your drafts and progress to a file"
    @click="exportAll"
  >
    Export my work
  </button>
  <button
    :class="{ quiet: isQuiet }"
    title="Add drafts and progress from a file"
    @click="picker?.click()"
  >
    Import my work
  </button>
  <input ref="picker" type="file" accept=".json" hidden @change="importPicked" />
  <div
    v-if="notice"
    :class="['notice', notice.tone]"
    :role="notice.tone === 'error' ? 'alert' : 'status'"
  >
    <p>{{ notice.text }}</p>
    <button class="icon dismiss" aria-label="Dismiss" @click="notice = undefined" />
  </div>
</template>

<style scoped>
.notice {
  flex-basis: 100%;
  order: 1;
}
</style>
