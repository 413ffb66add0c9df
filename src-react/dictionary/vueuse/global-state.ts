import { create } from 'zustand'

export const useCount = create(() => ({ count: 0 }))
