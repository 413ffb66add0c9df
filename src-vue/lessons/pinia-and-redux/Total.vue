<script setup lang="ts">
import { computed } from 'vue'
import { usePollStore } from './store'

const poll = usePollStore()
const total = computed(() =>
  Object.values(poll.votes).reduce((a, b) => a + b),
)
</script>

<template>
  <div class="row">
    <p>Votes cast: {{ total }}</p>
    <button @click="poll.reset()">Reset</button>
  </div>
</template>
