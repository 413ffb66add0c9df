<script setup>
import { computed, reactive } from 'vue'

const counter = reactive({
  count: 1,
  double: computed(() => counter.count * 2),
  get isLarge() {
    return this.count > 1
  },
  increase() {
    this.count++
  },
})
</script>

<template>
  <button @click="counter.increase()">Add</button>
  <p>{{ counter.count }} {{ counter.double }} {{ counter.isLarge }}</p>
</template>
