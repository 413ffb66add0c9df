<script setup lang="ts">
import { useLocale } from './locale'

console.log('App ran')

const locale = useLocale()
const price = (1250.5).toLocaleString(locale, {
  style: 'currency',
  currency: 'EUR',
})
</script>

<template>
  <div class="card">
    <h2>Cargo bike</h2>
    <p>{{ price }}</p>
    <p class="muted">Locale: {{ locale }}</p>
  </div>
</template>
