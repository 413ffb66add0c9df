<script setup>
import { ref } from 'vue'

const items = ref(['tent', 'stove'])
const isHelping = ref(false)

function pack(packed) {
  items.value = items.value.filter((item) => item !== packed)
}
</script>

<template>
  <TransitionGroup tag="ul">
    <li v-for="item in items" :key="item">
      <b @click="pack(item)">Pack {{ item }}</b>
    </li>
  </TransitionGroup>
  <button @click="isHelping = true">Help</button>
  <Transition name="hint"><p v-if="isHelping">Click what is packed.</p></Transition>
</template>
