<script setup lang="ts">
import { ref } from 'vue'

const TOPPINGS = ['Olives', 'Basil', 'Chilli']

const name = ref('')
const chosen = ref<string[]>([])

function reset() {
  name.value = ''
  chosen.value = []
}
</script>

<template>
  <label>Name <input v-model.trim="name" /></label>
  <label v-for="topping in TOPPINGS" :key="topping">
    <input v-model="chosen" type="checkbox" :value="topping" />
    {{ topping }}
  </label>
  <p>For {{ name || 'you' }}: {{ chosen.join(', ') || 'plain' }}</p>
  <button @click="reset">Reset</button>
</template>
