<script setup lang="ts">
import { ref } from 'vue'
import Planet from './Planet.vue'

const id = ref(1)
const isPending = ref(false)
let hasPlanet = false

function next() {
  isPending.value = hasPlanet
  id.value = (id.value % 8) + 1
}

function arrive() {
  hasPlanet = true
  isPending.value = false
}
</script>

<template>
  <div class="row">
    <button :disabled="isPending" @click="next">Next planet</button>
    <span v-if="isPending" class="muted">Travelling…</span>
  </div>
  <Suspense @resolve="arrive">
    <Planet :id="id" :key="id" />
    <template #fallback><p>Loading…</p></template>
  </Suspense>
</template>
