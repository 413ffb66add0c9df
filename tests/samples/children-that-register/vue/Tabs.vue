<script setup>
import { provide, ref } from 'vue'

const names = ref([])
const current = ref('')

function register(name) {
  names.value.push(name)
  if (!current.value) current.value = name
}
provide('tabs', { current, register })
</script>

<template>
  <nav>
    <button v-for="name in names" :key="name" @click="current = name">{{ name }}</button>
  </nav>
  <slot />
</template>
