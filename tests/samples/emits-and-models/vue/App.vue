<script setup lang="ts">
import { ref } from 'vue'
import Dial from './Dial.vue'

const volume = ref(8)
const bass = ref(0)
const isLoud = ref(false)
</script>

<template>
  <Dial v-model="volume" v-model:bass="bass" @maxed="isLoud = true" />
  <p>{{ volume }} and {{ bass }}{{ isLoud ? ', too loud' : '' }}</p>
</template>
