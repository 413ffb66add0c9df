<script setup>
import { ref } from 'vue'
import Lock from './Lock.vue'

const lock = ref(null)
const door = ref('shut')

function push() {
  lock.value.turn()
  door.value = lock.value.isOpen ? 'open' : 'shut'
}
</script>

<template>
  <Lock ref="lock" />
  <button @click="push">Push</button>
  <p>The door is {{ door }}</p>
</template>
