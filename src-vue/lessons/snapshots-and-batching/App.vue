<script setup lang="ts">
import { ref } from 'vue'

const count = ref(0)

function addThree() {
  count.value++
  count.value++
  count.value++
  console.log('The handler reads', count.value)
}
</script>

<template>
  <h2>Count: {{ count }}</h2>
  <button @click="addThree">Add three</button>
</template>
