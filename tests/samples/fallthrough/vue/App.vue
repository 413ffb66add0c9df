<script setup lang="ts">
import { ref } from 'vue'
import Pill from './Pill.vue'

const isShown = ref(true)
const presses = ref(0)
</script>

<template>
  <Pill v-show="isShown" class="wide" title="A pill" @click="presses++" />
  <button @click="isShown = !isShown">Toggle</button>
  <p v-show="presses > 0">{{ presses }} presses</p>
</template>
