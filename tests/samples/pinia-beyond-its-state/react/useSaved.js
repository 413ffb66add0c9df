import { useEffect, useEffectEvent, useState } from 'react'

export function useSaved(key, initial) {
  const [saved] = useState(
    () => JSON.parse(localStorage.getItem(key)) ?? initial,
  )

  const onSavedChange = useEffectEvent(() => {
    localStorage.setItem(key, JSON.stringify(saved))
  })

  useEffect(() => {
    onSavedChange()
  }, [saved])

  return saved
}
