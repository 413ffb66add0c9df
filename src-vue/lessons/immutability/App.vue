<script setup lang="ts">
import { reactive } from 'vue'

const order = reactive({
  table: 4,
  iceCream: { holder: 'cone', scoops: ['vanilla'] },
})

function addMint() {
  const { scoops } = order.iceCream
  scoops.push('mint')
  console.log('Scoops in the old array:', scoops.length)
}

function swapHolder() {
  const { iceCream } = order
  iceCream.holder = iceCream.holder === 'cone' ? 'tub' : 'cone'
}
</script>

<template>
  <h2>Table {{ order.table }}</h2>
  <p>
    In a {{ order.iceCream.holder }}:
    {{ order.iceCream.scoops.join(', ') }}
  </p>
  <div class="row">
    <button @click="addMint">Add mint</button>
    <button @click="swapHolder">Swap holder</button>
  </div>
</template>
