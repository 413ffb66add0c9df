import { defineStore } from 'pinia'

export type Room = 'kitchen' | 'study'

export const useThermostat = defineStore('thermostat', {
  state: () => ({ kitchen: 19, study: 21 }),
  getters: {
    warmest: ({ kitchen, study }) =>
      kitchen > study ? 'kitchen' : 'study',
  },
  actions: {
    turn(room: Room, by: number) {
      this[room] += by
    },
  },
})
