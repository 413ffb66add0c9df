<script setup>
import { ref } from 'vue'

const isOpen = ref(false)
function turn() {
  isOpen.value = !isOpen.value
}
defineExpose({ turn, isOpen })
</script>

<template>
  <b>{{ isOpen ? 'Unlocked' : 'Locked' }}</b>
</template>
