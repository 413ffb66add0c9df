<script setup>
import { ref } from 'vue'

const sizes = [
  { value: 's', label: 'Small' },
  { value: 'l', label: 'Large' },
]
const size = ref('s')
</script>

<template>
  <select @change="size = $event.target.value">
    <option
      v-for="{ value, label } in sizes"
      :key="value"
      :value="value"
      :selected="value === size"
    >
      {{ label }}
    </option>
  </select>
  <button @click="size = 'l'">Large</button>
  <p>{{ size }}</p>
</template>
