import { create } from 'zustand'

export const useThemeStore = create(() => ({
  theme: localStorage.getItem('theme') ?? 'light',
}))
localStorage.setItem('theme', useThemeStore.getState().theme)

useThemeStore.subscribe((state, previous) => {
  if (state.theme === previous.theme) return
  localStorage.setItem('theme', state.theme)
})
