<script setup lang="ts">
import { ref } from 'vue'

const isOpen = ref(false)
</script>

<template>
  <button @click="isOpen = !isOpen">Toggle</button>
  <Transition name="fade"><p v-if="isOpen">Hello</p></Transition>
</template>
