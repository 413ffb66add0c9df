<script setup>
import { ref } from 'vue'
import BaseField from './BaseField.vue'

const name = ref('')
const age = ref(0)
</script>

<template>
  <BaseField v-model="name" type="text" aria-label="Name" class="wide" />
  <BaseField v-model="age" type="number" aria-label="Age" />
  <p>{{ name }} will be {{ age + 1 }}</p>
</template>
