import { useEffect } from 'react'

export function useBodyTheme(theme: string) {
  useEffect(() => {
    document.body.dataset.theme = theme
  }, [theme])
}
