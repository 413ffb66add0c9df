<script setup>
import { ref } from 'vue'

const isOpen = ref(false)
</script>

<template>
  <a href="javascript:void(0)" @click="isOpen = !isOpen">Details</a>
  <p v-if="isOpen">Shown</p>
</template>
