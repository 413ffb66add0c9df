import { useRef } from 'react'
import { save } from '../parts/api'

export function Save() {
  const timer = useRef<number>(undefined)

  function saveSoon() {
    clearTimeout(timer.current)
    timer.current = window.setTimeout(save, 300)
  }

  return <button onClick={saveSoon}>Save</button>
}
