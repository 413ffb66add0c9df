<script setup>
import { ref } from 'vue'

const items = ref(['tent', 'stove'])
const isHelping = ref(false)

function add() {
  items.value.push('map')
}
</script>

<template>
  <TransitionGroup tag="ul">
    <li v-for="item in items" :key="item">{{ item }}</li>
  </TransitionGroup>
  <button @click="add">Add</button>
  <button @click="isHelping = true">Help</button>
  <Transition name="hint"><p v-if="isHelping">Add what you need.</p></Transition>
</template>
