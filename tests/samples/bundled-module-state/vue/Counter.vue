<script setup>
import { inject } from 'vue'

const store = inject('store')
</script>

<template>
  <button @click="store.methods.increase">Add</button>
</template>
