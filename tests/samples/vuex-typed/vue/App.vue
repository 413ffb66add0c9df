<script setup lang="ts">
import { computed } from 'vue'
import { report } from './report'
import { useStore } from './store'

const store = useStore()
const { state, dispatch } = store
const double = computed(() => store.getters.double)

store.watch(
  (state) => state.count,
  (count) => (document.title = `Count ${count}`),
)
</script>

<template>
  <button @click="store.commit('increment', 1)">One more</button>
  <button @click="dispatch('incrementIfOdd')">If odd</button>
  <button @click="report">Report</button>
  <p>{{ state.count }} {{ double }} {{ store.getters.noteAt(0) }}</p>
</template>
