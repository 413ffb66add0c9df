import { defineStore } from 'pinia'
import { MESSAGES } from '../../../shared/lessons/connect/messages'

export const useInboxStore = defineStore('inbox', {
  state: () => ({ messages: [...MESSAGES] }),
  actions: {
    dismiss(id: number) {
      this.messages = this.messages.filter((m) => m.id !== id)
    },
  },
})
