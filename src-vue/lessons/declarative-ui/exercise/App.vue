<script setup lang="ts">
import { ref } from 'vue'
import {
  fetchDays,
  type Lookup,
} from '../../../../shared/lessons/declarative-ui/mars'

const lookup = ref<Lookup>({ status: 'idle' })

async function lookUp() {
  lookup.value = { status: 'looking' }
  try {
    lookup.value = { status: 'found', days: await fetchDays() }
  } catch {
    lookup.value = { status: 'failed' }
  }
}
</script>

<template>
  <button :disabled="lookup.status === 'looking'" @click="lookUp">
    Look up Mars
  </button>
  <p v-if="lookup.status === 'idle'">Nothing looked up yet</p>
  <p v-else-if="lookup.status === 'looking'">Looking…</p>
  <p v-else-if="lookup.status === 'found'">
    A year on Mars lasts {{ lookup.days }} days
  </p>
  <p v-else role="alert">The lookup failed</p>
</template>
