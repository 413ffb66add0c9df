<script setup lang="ts">
import type { Notice, StorageStatus } from '../../shared/tasks'
import { downloadOriginal } from '../../shared/tasks/backup/files'

defineProps<{ notice: Notice | null; storage: StorageStatus }>()
const emit = defineEmits<{ dismiss: []; export: []; discardOriginal: [] }>()
</script>

<template>
  <div class="notices">
    <div v-if="storage.problem" class="notice error" role="alert">
      <p>Not saving: {{ storage.problem }}. Changes last until this page closes.</p>
      <button @click="emit('export')">Download a backup</button>
    </div>
    <div v-if="storage.original !== null" class="notice error" role="alert">
      <p>Some saved data was damaged. The readable tasks were loaded, and the original is kept.</p>
      <button @click="downloadOriginal(storage.original)">Download the original</button>
      <button @click="emit('discardOriginal')">Discard it</button>
    </div>
    <div
      v-if="notice"
      :class="['notice', notice.tone]"
      :role="notice.tone === 'error' ? 'alert' : 'status'"
    >
      <p>{{ notice.text }}</p>
      <button class="icon dismiss" aria-label="Dismiss" @click="emit('dismiss')" />
      <textarea v-if="notice.kept" readonly aria-label="Unsaved text" :value="notice.kept" />
    </div>
  </div>
</template>
