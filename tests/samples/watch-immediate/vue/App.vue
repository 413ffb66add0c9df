<script setup>
import { ref } from 'vue'
import Pager from './Pager.vue'

const total = ref(3)
</script>

<template>
  <button @click="total += 2">More</button>
  <Pager :total="total" />
</template>
