<script setup>
import { provide } from 'vue'
import Counter from './Counter.vue'
import store from './store'

provide('store', store)
</script>

<template>
  <Counter />
  <p>{{ store.state.count }} squared is {{ store.getters.squared() }}</p>
</template>
