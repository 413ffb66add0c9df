<script setup lang="ts">
import { useCart } from './cart'

const cart = useCart()
</script>

<template>
  <div class="row">
    <button @click="cart.add('apples')">Add an apple</button>
    <button @click="cart.add('pears')">Add a pear</button>
    <label><input v-model="cart.isGift" type="checkbox" /> Gift</label>
  </div>
</template>
