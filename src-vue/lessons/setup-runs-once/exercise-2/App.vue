<script setup lang="ts">
import { ref } from 'vue'

const toasts = ref<number[]>([])
let lastId = 0
const timers = new Map<number, number>()

function remove(id: number) {
  toasts.value = toasts.value.filter((other) => other !== id)
}

function save() {
  const id = ++lastId
  toasts.value.push(id)
  timers.set(
    id,
    window.setTimeout(() => remove(id), 2000),
  )
}

function keep(id: number) {
  clearTimeout(timers.get(id))
}
</script>

<template>
  <button @click="save">Save</button>
  <ul>
    <li v-for="id in toasts" :key="id">
      Saved {{ id }} <button @click="keep(id)">Keep {{ id }}</button>
    </li>
  </ul>
</template>
