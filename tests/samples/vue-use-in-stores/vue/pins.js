import { useLocalStorage } from '@vueuse/core'
import { defineStore } from 'pinia'

export const usePins = defineStore('pins', {
  state: () => ({ pins: useLocalStorage('pins', []) }),
  actions: {
    addPin(name) {
      this.pins.push(name)
    },
  },
})
