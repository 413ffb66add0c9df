<script setup lang="ts">
import { useBasketStore } from './basket'

const basket = useBasketStore()
</script>

<template>
  <div class="row">
    <button
      v-for="name in ['Apple', 'Pear']"
      :key="name"
      @click="basket.add(name)"
    >
      Add {{ name }}
    </button>
    <button :disabled="basket.total === 0" @click="basket.empty()">
      Empty
    </button>
  </div>
  <p v-for="line in basket.lines" :key="line.name">
    {{ line.count }} × {{ line.name }}
  </p>
  <p>{{ basket.total }} in the basket</p>
</template>
