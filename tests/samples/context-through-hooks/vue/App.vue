<script setup>
import Basket from './Basket.vue'
import { provideCart } from './cart'

provideCart()
</script>

<template>
  <Basket />
</template>
