<script setup lang="ts">
import { ref } from 'vue'
import Picker from './Picker.vue'
import {
  costOf,
  FRUIT,
  type Fruit,
} from '../../../shared/lessons/typescript/data'

const basket = ref<Fruit[]>([])
</script>

<template>
  <Picker
    v-slot="{ item }"
    aria-label="Fruit"
    :items="FRUIT"
    @pick="(fruit) => basket.push(fruit)"
  >
    <strong>{{ item.name }}</strong>
  </Picker>
  <p>Picked: {{ basket.length }}, costing {{ costOf(basket) }}</p>
</template>
