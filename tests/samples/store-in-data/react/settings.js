import { create } from 'zustand'

export const useSettingsStore = create(() => ({ step: 1 }))
