<script setup lang="ts">
import { storeToRefs } from 'pinia'
import { useCartStore } from '../parts/cart'

const { items } = storeToRefs(useCartStore())
</script>

<template>
  <p>{{ items.length }}</p>
</template>
