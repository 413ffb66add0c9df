<script setup lang="ts">
import { ref } from 'vue'

const order = ref('nothing')

function clear() {
  order.value = 'nothing'
}

function report(event: MouseEvent) {
  const { id } = event.currentTarget as Element
  console.log(`The card heard a click, through #${id}`)
}
</script>

<template>
  <div id="card" class="card" @click="report">
    <h2>Your order: {{ order }}</h2>
    <div class="row">
      <button @click="order = 'Tea'">Tea</button>
      <button @click="order = 'Coffee'">Coffee</button>
      <button @click.stop="clear">Clear</button>
    </div>
  </div>
</template>
