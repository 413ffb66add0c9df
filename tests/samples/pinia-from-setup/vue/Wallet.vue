<script setup>
import { ref } from 'vue'
import { usePurse } from './purse'

const purse = usePurse()
const openedWith = ref(purse.coins)
const problem = ref('')

function spend() {
  try {
    purse.spend(50)
  } catch (error) {
    problem.value = error.message
  }
}
</script>

<template>
  <button @click="spend">Spend</button>
  <button
    @click="
      purse.$patch((state) => {
        state.coins += 1
      })
    "
  >
    Find a coin
  </button>
  <p>{{ openedWith }} then {{ purse.coins }}, {{ purse.tries }} tries {{ problem }}</p>
</template>
