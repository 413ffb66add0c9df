<script setup lang="ts">
import { useTally } from './useTally'

const { count, isEven, add } = useTally(2)
</script>

<template>
  <button @click="add">Add</button>
  <p>{{ count }} is {{ isEven ? 'even' : 'odd' }}</p>
</template>
