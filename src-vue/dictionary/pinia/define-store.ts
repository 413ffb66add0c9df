import { defineStore } from 'pinia'

export const useCartStore = defineStore('cart', {
  state: () => ({ items: [] as string[] }),
  actions: {
    add(item: string) {
      this.items.push(item)
    },
  },
})
