<script setup lang="ts">
import { ref } from 'vue'

const onTheWay = ref(0)
const delivered = ref(0)

function order() {
  onTheWay.value++
  setTimeout(() => {
    onTheWay.value--
    delivered.value++
  }, 500)
}
</script>

<template>
  <p>On the way: {{ onTheWay }}</p>
  <p>Delivered: {{ delivered }}</p>
  <button @click="order">Order</button>
</template>
