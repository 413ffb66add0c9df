<script setup lang="ts">
import { useCartStore } from '../parts/cart'

const cart = useCartStore()
</script>

<template>
  <button @click="cart.$reset()">Empty</button>
</template>
