<script setup>
import { computed, ref } from 'vue'

const tasks = ref([
  { id: 1, isDone: true },
  { id: 2, isDone: false },
])
const showsAll = ref(true)

const filters = {
  open: (list) => list.value.filter((task) => !task.isDone),
}
const open = computed(() => filters.open(tasks))
const shown = computed(() => (showsAll.value ? tasks : open))

function finish(id) {
  tasks.value = tasks.value.map((task) => {
    if (task.id === id) task.isDone = true
    return task
  })
}
</script>

<template>
  <button @click="showsAll = false">Open only</button>
  <button v-for="task in shown.value" :key="task.id" @click="finish(task.id)">
    Task {{ task.id }}
  </button>
</template>
