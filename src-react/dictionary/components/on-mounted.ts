import { useEffect } from 'react'
import { save } from '../parts/api'

export function useAutosave() {
  useEffect(() => {
    const timer = setInterval(save, 5000)
    return () => clearInterval(timer)
  }, [])
}
