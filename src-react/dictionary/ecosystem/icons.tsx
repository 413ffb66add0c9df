import { MoonIcon, SunIcon } from '@heroicons/react/24/outline'
import { useState } from 'react'

export function Theme() {
  const [isDark, setIsDark] = useState(false)

  return (
    <button aria-label="Theme" onClick={() => setIsDark(!isDark)}>
      {isDark ? (
        <MoonIcon className="icon" />
      ) : (
        <SunIcon className="icon" />
      )}
    </button>
  )
}
