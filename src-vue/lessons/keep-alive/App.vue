<script setup lang="ts">
import { ref } from 'vue'
import Puzzle from './Puzzle.vue'
import Rules from './Rules.vue'

const tabs = { Puzzle, Rules }
const current = ref<keyof typeof tabs>('Puzzle')
</script>

<template>
  <div class="row">
    <button
      v-for="(_, name) in tabs"
      :key="name"
      :aria-pressed="name === current"
      @click="current = name"
    >
      {{ name }}
    </button>
  </div>
  <KeepAlive>
    <component :is="tabs[current]" />
  </KeepAlive>
</template>
