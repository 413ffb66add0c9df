<script setup lang="ts">
import { storeToRefs } from 'pinia'
import { useCart } from './cart'

const { apples, pears } = storeToRefs(useCart())
</script>

<template>
  <p>Apples: {{ apples }}, pears: {{ pears }}</p>
</template>
