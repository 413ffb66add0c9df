import { defineStore } from 'pinia'

export const useBasketStore = defineStore('basket', {
  state: () => ({ lines: [] as { name: string; count: number }[] }),
  getters: {
    total: (state) =>
      state.lines.reduce((sum, line) => sum + line.count, 0),
  },
  actions: {
    add(name: string) {
      const line = this.lines.find((other) => other.name === name)
      if (line) line.count++
      else this.lines.push({ name, count: 1 })
    },
    empty() {
      this.lines = []
    },
  },
})
