import { useEffect } from 'react'

export function useDarkClass(isDark: boolean) {
  useEffect(() => {
    document.documentElement.classList.toggle('dark', isDark)
  }, [isDark])
}
