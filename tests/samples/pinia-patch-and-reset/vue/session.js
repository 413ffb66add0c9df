import { defineStore } from 'pinia'

export const useSession = defineStore('session', {
  state: () => ({ name: 'nobody', visits: 0 }),
  actions: {
    logIn(name) {
      this.$patch({ name, visits: this.visits + 1 })
    },
    logOut() {
      this.$reset()
    },
  },
})
