import { defineStore } from 'pinia'

export type Drink = 'tea' | 'coffee'

export const useRoundStore = defineStore('round', {
  state: () => ({ tea: 0, coffee: 0 }),
  actions: {
    add(drink: Drink) {
      this[drink]++
    },
  },
})
