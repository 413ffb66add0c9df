<script setup lang="ts">
import { ref } from 'vue'
import RouteFields from './RouteFields.vue'

const from = ref('Leeds')
const to = ref('York')
</script>

<template>
  <h2>{{ from }} to {{ to }}</h2>
  <RouteFields v-model:from="from" v-model:to="to" />
  <button @click="to = 'Hull'">Go home</button>
</template>
