<script setup lang="ts">
import { ref } from 'vue'
import Tooltip from './Tooltip.vue'
import '../../../shared/lessons/measuring/layout.css'

const isOpen = ref(false)
const isLong = ref(false)
</script>

<template>
  <div class="anchor row">
    <button @click="isOpen = !isOpen">Tip</button>
    <label><input v-model="isLong" type="checkbox" /> Long text</label>
    <Tooltip
      v-if="isOpen"
      :text="isLong ? 'Drafts are saved as you type them' : 'Saved'"
    />
  </div>
</template>
