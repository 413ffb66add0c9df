<script setup lang="ts">
import { computed, ref } from 'vue'

const inBasket = ref(0)
const left = computed(() => 3 - inBasket.value)
</script>

<template>
  <h2 v-if="left === 0">Sold out</h2>
  <h2 v-else-if="left === 1">Last ticket</h2>
  <h2 v-else>On sale</h2>
  <div class="row">
    <button :disabled="left === 0" @click="inBasket++">Add</button>
    <button :disabled="inBasket === 0" @click="inBasket--">
      Put back
    </button>
  </div>
  <p v-if="inBasket">In your basket: {{ inBasket }}</p>
  <label v-show="inBasket">Gift message <input /></label>
</template>
