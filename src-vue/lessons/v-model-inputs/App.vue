<script setup lang="ts">
import { ref } from 'vue'

const name = ref('')
const cups = ref(1)
const tea = ref('Assam')
const size = ref('Small')
const isIced = ref(false)
</script>

<template>
  <label>Name <input v-model="name" /></label>
  <label>Cups <input v-model="cups" type="number" /></label>
  <label>
    Tea
    <select v-model="tea">
      <option>Assam</option>
      <option>Mint</option>
    </select>
  </label>
  <div class="row" role="radiogroup" aria-label="Size">
    <label v-for="option in ['Small', 'Large']" :key="option">
      <input v-model="size" type="radio" name="size" :value="option" />
      {{ option }}
    </label>
  </div>
  <label><input v-model="isIced" type="checkbox" /> Iced</label>
  <pre>{{ { name, cups, tea, size, isIced } }}</pre>
</template>
