<script setup lang="ts">
import { computed, ref } from 'vue'

const SIZES = ref(['Small', 'Large'])
const cups = ref(1)
const size = ref('Small')
const lastPress = ref(0)
const grams = computed(() => cups.value * (size.value === 'Large' ? 20 : 12))

function addCup() {
  lastPress.value = cups.value
  cups.value++
}
</script>

<template>
  <button v-for="each in SIZES" :key="each" @click="size = each">{{ each }}</button>
  <button @click="addCup">Add a cup</button>
  <p>{{ grams }} g</p>
</template>
