import { defineStore } from 'pinia'

export const useSettings = defineStore('settings', {
  state: () => ({ name: 'nobody', size: 1, tags: [] }),
  actions: {
    async load() {
      const [{ name }] = await (await fetch('/me')).json()
      const reply = { name }
      this.$patch({ size: 2, ...reply })
    },
    clearTags() {
      this.tags = []
      this.size = 0
      document.title = `Cleared for ${this.$state.name}`
    },
    removeTag(tag) {
      this.tags = this.tags.filter((other) => other !== tag)
    },
  },
})
