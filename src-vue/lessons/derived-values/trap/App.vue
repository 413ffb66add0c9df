<script setup lang="ts">
import { computed, ref } from 'vue'
import { findPrimes } from '../../../../shared/lessons/derived-values/primes'

const limit = ref(100)
const primes = computed(() => findPrimes(limit.value))
</script>

<template>
  <h2>Primes below {{ limit }}: {{ primes.length }}</h2>
  <button :disabled="limit > 50_000" @click="limit *= 2">
    Double the limit
  </button>
</template>
