import { ref, watch } from 'vue'
import { defineStore } from 'pinia'

export const usePurse = defineStore('purse', () => {
  const coins = ref(0)
  const tries = ref(0)

  function open(start) {
    coins.value = start
  }
  function spend(price) {
    tries.value++
    if (price > coins.value) throw new Error('Too dear')
    coins.value -= price
  }
  watch(coins, (left) => localStorage.setItem('coins', left))

  return { coins, tries, open, spend }
})
