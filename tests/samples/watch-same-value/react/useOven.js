import { useState } from 'react'

export function useOven() {
  const [oven, setOven] = useState({ heat: 20 })

  const preheat = () => {
    setOven((previous) => ({ ...previous, heat: 180 }))
  }

  return { oven, preheat }
}
