<script setup lang="ts">
import { reactive } from 'vue'

const state = reactive({
  step: 'asking',
  code: '',
  isCorrect: false,
  triesLeft: 3,
})

function verify() {
  state.isCorrect = state.code === '2468'
  if (!state.isCorrect) state.triesLeft--

  if (state.isCorrect) state.step = 'welcome'
  else if (state.triesLeft === 0) state.step = 'locked'
}
</script>

<template>
  <h2 v-if="state.step === 'welcome'">Welcome</h2>
  <h2 v-else-if="state.step === 'locked'">Locked</h2>
  <form v-else @submit.prevent="verify">
    <label>Code <input v-model="state.code" /></label>
    <p>Tries left: {{ state.triesLeft }}</p>
    <button>Verify</button>
  </form>
</template>
