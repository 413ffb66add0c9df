import { defineStore } from 'pinia'

interface Chore {
  id: number
  name: string
}

let nextId = 2

export const useChoresStore = defineStore('chores', {
  state: () => ({ list: [] as Chore[] }),
  getters: {
    count: (state) => state.list.length,
    sorted: (state) => state.list.sort((a, b) => a.name.localeCompare(b.name)),
  },
  actions: {
    addChore(name: string) {
      this.list.push({ id: nextId++, name })
    },
    remove(id: number) {
      if (this.count > 1) this.list = this.list.filter((chore) => chore.id !== id)
    },
    async fetchChores() {
      this.list = await (await fetch('/chores')).json()
    },
  },
})
