<script setup lang="ts">
import { onWatcherCleanup, ref, watch } from 'vue'

const draft = ref('')
const folder = ref('Inbox')
const saves = ref<string[]>([])

watch(draft, (text) => {
  if (!text) return
  const timer = setTimeout(
    () => saves.value.push(`${text} in ${folder.value}`),
    1000,
  )
  onWatcherCleanup(() => clearTimeout(timer))
})
</script>

<template>
  <label>Draft <input v-model="draft" /></label>
  <label>
    Folder
    <select v-model="folder">
      <option>Inbox</option>
      <option>Archive</option>
    </select>
  </label>
  <ol>
    <li v-for="(save, index) in saves" :key="index">{{ save }}</li>
  </ol>
</template>
