<script setup lang="ts">
import { ref } from 'vue'
import CallClock from './CallClock.vue'

const isCalling = ref(false)
</script>

<template>
  <button @click="isCalling = !isCalling">
    {{ isCalling ? 'Hang up' : 'Call' }}
  </button>
  <CallClock v-if="isCalling" />
</template>
