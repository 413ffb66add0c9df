<script setup lang="ts">
import { useCartStore } from '../parts/cart'

const cart = useCartStore()

function add() {
  cart.$patch((state) => state.items.push('tea'))
}
</script>

<template>
  <button @click="add">Add</button>
</template>
