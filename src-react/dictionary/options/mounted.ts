import { useEffect } from 'react'
import { save } from '../parts/api'

export function useSaveOnBlur() {
  useEffect(() => {
    window.addEventListener('blur', save)
    return () => window.removeEventListener('blur', save)
  }, [])
}
