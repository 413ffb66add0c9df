import { defineStore } from 'pinia'

export const useCart = defineStore('cart', {
  state: () => ({ apples: 0, pears: 0, isGift: false }),
  actions: {
    add(fruit: 'apples' | 'pears') {
      this[fruit]++
    },
  },
})
