<script setup lang="ts">
import { useCart } from './cart'
import Shelf from './Shelf.vue'

const { cart, add, remove } = useCart()
</script>

<template>
  <Shelf @add="add" />
  <p v-if="cart.length === 0" class="muted">The cart is empty.</p>
  <ul>
    <li v-for="{ name, quantity } in cart" :key="name" class="row">
      {{ name }} × {{ quantity }}
      <button :aria-label="`Remove one ${name}`" @click="remove(name)">
        Remove one
      </button>
    </li>
  </ul>
</template>
