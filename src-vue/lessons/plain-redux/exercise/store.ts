import { defineStore } from 'pinia'

export const useFeedingStore = defineStore('feeding', {
  state: () => ({ hungry: ['otter', 'seal', 'pelican'], fish: 20 }),
  actions: {
    feed(name: string, portion: number) {
      this.hungry.splice(this.hungry.indexOf(name), 1)
      this.fish -= portion
    },
    startDay() {
      this.$reset()
    },
  },
})
