import { useEffect, useState } from 'react'

export function Pointer() {
  const [x, setX] = useState(0)

  useEffect(() => {
    const follow = (event: MouseEvent) => setX(event.pageX)
    window.addEventListener('mousemove', follow)
    return () => window.removeEventListener('mousemove', follow)
  }, [])

  return <p>{x}</p>
}
