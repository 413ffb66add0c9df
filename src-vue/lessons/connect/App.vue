<script setup lang="ts">
import { ref } from 'vue'
import MappedInbox from './MappedInbox.vue'
import DirectInbox from './DirectInbox.vue'

const isMuted = ref(false)
</script>

<template>
  <MappedInbox />
  <DirectInbox />
  <button :aria-pressed="isMuted" @click="isMuted = !isMuted">
    Mute
  </button>
</template>
