<script setup lang="ts">
import { ref } from 'vue'
import Drawer from './Drawer.vue'
import Shelf from './Shelf.vue'

const jars = ref<string[]>([])
const opened = ref<{ label: string } | null>(null)
</script>

<template>
  <button @click="jars.push('Jam')">Stock</button>
  <Shelf>
    <template #title>Pantry</template>
    <template #count="{ of }">{{ jars.length }} of {{ of }}</template>
    <button v-for="jar in jars" :key="jar" @click="opened = { label: jar }">{{ jar }}</button>
  </Shelf>
  <Drawer :is-open="opened !== null">Inside: {{ opened!.label }}</Drawer>
</template>
