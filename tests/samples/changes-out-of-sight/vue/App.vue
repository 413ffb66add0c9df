<script setup>
import { ref } from 'vue'
import { toggleIn } from './lists'

const folders = ref([{ id: 1, children: [{ id: 2, children: [] }] }])
const tags = ref([])

function findFolder(list, id) {
  for (const folder of list) {
    if (folder.id === id) return folder
    const found = findFolder(folder.children, id)
    if (found) return found
  }
}
const countIn = (list) => list.reduce((sum, folder) => sum + 1 + countIn(folder.children), 0)
</script>

<template>
  <button @click="findFolder(folders, 2).children.push({ id: 3, children: [] })">Nest</button>
  <button @click="toggleIn(tags, 'red')">Tag</button>
  <p>{{ countIn(folders) }} folders, {{ tags.length }} tags</p>
</template>
