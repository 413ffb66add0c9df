import { defineStore } from 'pinia'

export const useAccountStore = defineStore('account', {
  state: () => ({ balance: 50, lines: [] as string[] }),
  actions: {
    payIn(amount: number) {
      this.balance += amount
    },
    takeOut(amount: number) {
      if (amount <= this.balance) this.balance -= amount
    },
    note(line: string) {
      this.lines.push(line)
    },
  },
})
