<script setup lang="ts">
import { ref } from 'vue'
import Price from './Price.vue'

const quantity = ref(1)
</script>

<template>
  <h2>{{ quantity }} of each</h2>
  <Price label="Tea" :amount="quantity * 2.5" />
  <Price
    label="Matcha"
    :amount="quantity * 400"
    currency="¥"
    :decimals="0"
  />
  <Price label="Cake" :amount="quantity * 3" is-shared />
  <button @click="quantity++">Add one</button>
</template>
