<script setup>
import { ref } from 'vue'
import Notes from './Notes.vue'

const tab = ref('notes')
</script>

<template>
  <button @click="tab = 'notes'">Notes</button>
  <button @click="tab = 'help'">Help</button>
  <KeepAlive>
    <Notes v-if="tab === 'notes'" />
    <p v-else>Type a note.</p>
  </KeepAlive>
</template>
