<script setup lang="ts">
import { useTuneStore } from './tune'

const emit = defineEmits<{ reopen: [] }>()
const tune = useTuneStore()
</script>

<template>
  <h2>Tune: {{ tune.notes.join(' ') || 'empty' }}</h2>
  <div class="row">
    <button
      v-for="note in ['Do', 'Re', 'Mi', 'Fa', 'Sol']"
      :key="note"
      @click="tune.add(note)"
    >
      {{ note }}
    </button>
  </div>
  <div class="row">
    <button @click="tune.$undo()">Undo</button>
    <button @click="emit('reopen')">Reopen</button>
  </div>
</template>
