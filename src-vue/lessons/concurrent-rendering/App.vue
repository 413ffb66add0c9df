<script setup lang="ts">
import { refDebounced } from '@vueuse/core'
import { ref } from 'vue'
import Tiles from './Tiles.vue'

const text = ref('Hi')
const shown = refDebounced(text, 300)
</script>

<template>
  <div class="row">
    <label>Text <input v-model="text" /></label>
    <span v-if="text !== shown" class="muted">Updating…</span>
  </div>
  <Tiles :text="shown" />
</template>
