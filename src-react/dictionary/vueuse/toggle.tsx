import { useState } from 'react'

export function Bold() {
  const [isOn, setIsOn] = useState(false)

  return (
    <button aria-pressed={isOn} onClick={() => setIsOn(!isOn)}>
      Bold
    </button>
  )
}
