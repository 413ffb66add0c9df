<script setup lang="ts">
import { computed, ref } from 'vue'
import { findPrimes } from '../../../shared/lessons/derived-values/primes'

const limit = ref(100)
const isPercent = ref(false)

const primes = computed(() => findPrimes(limit.value))
const share = computed(() =>
  isPercent.value
    ? `${((100 * primes.value.length) / limit.value).toFixed(1)}%`
    : `1 in ${(limit.value / primes.value.length).toFixed(1)}`,
)
</script>

<template>
  <h2>Primes below {{ limit }}: {{ primes.length }}</h2>
  <p>That is {{ share }}.</p>
  <div class="row">
    <button :disabled="limit > 50_000" @click="limit *= 2">
      Double the limit
    </button>
    <button :aria-pressed="isPercent" @click="isPercent = !isPercent">
      As a percentage
    </button>
  </div>
</template>
