<script setup>
import { useCart } from './cart'

const { count, add } = useCart()
</script>

<template>
  <button @click="add">Add</button>
  <p>{{ count }} in the cart</p>
</template>
