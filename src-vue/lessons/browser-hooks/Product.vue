<script setup lang="ts">
import { useLocalStorage } from '@vueuse/core'

defineProps<{ name: string }>()

const cart = useLocalStorage<string[]>('cart', [])
</script>

<template>
  <div class="row">
    <button @click="cart.push(name)">Add {{ name }}</button>
    In the cart: {{ cart.length }}
  </div>
</template>
