<script setup lang="ts">
import { useTemplateRef } from 'vue'
import { takePickedFiles } from '../../shared/tasks/backup/files'
import { otherTheme, type Theme } from '../../shared/browser/theme'

defineProps<{ canUndo: boolean; canRedo: boolean; theme: Theme }>()
const emit = defineEmits<{
  undo: []
  redo: []
  import: [files: File[]]
  export: []
  themeChange: [theme: Theme]
}>()

const picker = useTemplateRef('picker')
</script>

<template>
  <div class="toolbar">
    <button
      class="icon undo"
      aria-label="Undo"
      title="Undo"
      :aria-disabled="!canUndo"
      @click="emit('undo')"
    />
    <button
      class="icon redo"
      aria-label="Redo"
      title="Redo"
      :aria-disabled="!canRedo"
      @click="emit('redo')"
    />
    <button @click="picker?.click()">Import</button>
    <button @click="emit('export')">Export</button>
    <button
      class="icon theme"
      title="Theme"
      :aria-label="`Use the ${otherTheme(theme)} theme`"
      @click="emit('themeChange', otherTheme(theme))"
    />
    <input
      ref="picker"
      type="file"
      accept=".json,.txt"
      hidden
      @change="emit('import', takePickedFiles(picker!))"
    />
  </div>
</template>
