<script setup>
import { computed, reactive, ref } from 'vue'
import { useLimit, usePages } from './composables'

const name = ref('')
const letters = computed(() => [...name.value])
const pager = reactive(usePages(letters))
useLimit(name, 3)
</script>

<template>
  <input v-model="name" aria-label="Name" />
  <button @click="pager.next">Next</button>
  <p>Letter {{ pager.item }}</p>
</template>
