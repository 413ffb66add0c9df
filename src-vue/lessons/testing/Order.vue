<script setup lang="ts">
import { ref } from 'vue'
import { quantityReducer } from '../../../shared/lessons/testing/quantity'

const emit = defineEmits<{ order: [count: number] }>()
const count = ref(1)

function dispatch(action: 'more' | 'fewer') {
  count.value = quantityReducer(count.value, action)
}
</script>

<template>
  <div class="row">
    <button @click="dispatch('fewer')">Fewer</button>
    <output>{{ count }}</output>
    <button data-test="more" @click="dispatch('more')">More</button>
    <button data-test="order" @click="emit('order', count)">
      Order
    </button>
  </div>
</template>
