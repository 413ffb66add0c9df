import { defineStore } from 'pinia'
import {
  getPlanet,
  type Planet,
} from '../../../../shared/lessons/thunks/planets'

export const usePlanetStore = defineStore('planet', {
  state: () => ({
    chosenId: null as number | null,
    planet: null as Planet | null,
    status: 'idle' as 'idle' | 'loading' | 'failed',
  }),
  actions: {
    async choose(id: number) {
      this.chosenId = id
      this.status = 'loading'
      try {
        const planet = await getPlanet(id)
        if (id !== this.chosenId) return
        this.planet = planet
        this.status = 'idle'
      } catch {
        if (id === this.chosenId) this.status = 'failed'
      }
    },
  },
})
