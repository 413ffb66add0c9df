<script setup lang="ts">
import { computed, ref } from 'vue'
import Bill from './Bill.vue'
import Row from './Row.vue'

const table = ref('')
const lines = ref(
  ['Tea', 'Cake', 'Soup'].map((name) => ({ name, count: 0 })),
)
const items = computed(() =>
  lines.value.reduce((sum, line) => sum + line.count, 0),
)

function add(name: string) {
  const line = lines.value.find((other) => other.name === name)
  if (line) line.count++
}
</script>

<template>
  <label>Table <input v-model="table" /></label>
  <ul class="row">
    <Row
      v-for="line in lines"
      :key="line.name"
      :line="line"
      @add="add"
    />
  </ul>
  <Bill :items="items" />
</template>
