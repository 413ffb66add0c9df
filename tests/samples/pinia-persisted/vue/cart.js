import { defineStore } from 'pinia'

const useCartStore = defineStore('cart', {
  state: () => ({ items: [], isOpen: false }),
  actions: {
    addItem(name) {
      this.items.push(name)
    },
  },
  persist: { key: 'shop-cart', pick: ['items'] },
})

export { useCartStore }
