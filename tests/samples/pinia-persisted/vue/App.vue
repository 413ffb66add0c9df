<script setup>
import { useCartStore } from './cart'
import usePreferences from './preferences'

const cart = useCartStore()
const preferences = usePreferences()
</script>

<template>
  <p>{{ cart.items.length }} in the cart, size {{ preferences.size }}</p>
  <button @click="cart.addItem('tea')">Add</button>
  <button @click="cart.isOpen = true">Open</button>
  <button @click="cart.$reset()">Empty</button>
  <button @click="preferences.grow">Larger</button>
</template>
