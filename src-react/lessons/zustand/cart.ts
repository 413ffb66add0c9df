import { create } from 'zustand'

interface Cart {
  apples: number
  pears: number
  isGift: boolean
  add: (fruit: 'apples' | 'pears') => void
  setIsGift: (isGift: boolean) => void
}

export const useCart = create<Cart>()((set) => ({
  apples: 0,
  pears: 0,
  isGift: false,
  add: (fruit) => set((state) => ({ [fruit]: state[fruit] + 1 })),
  setIsGift: (isGift) => set({ isGift }),
}))
