import { defineStore } from 'pinia'

export const usePacking = defineStore('packing', {
  state: () => ({
    owner: 'Ada',
    items: [
      { name: 'Tent', isPacked: false },
      { name: 'Stove', isPacked: false },
      { name: 'Map', isPacked: false },
    ],
  }),
  getters: {
    left: (state) =>
      state.items
        .filter((item) => !item.isPacked)
        .map((item) => item.name),
  },
  actions: {
    toggle(name: string) {
      const item = this.items.find((item) => item.name === name)
      if (item) item.isPacked = !item.isPacked
    },
  },
})
