import { useEffect, useRef } from 'react'

export default function App() {
  const hasMounted = useRef(false)

  useEffect(() => {
    if (hasMounted.current) return
    hasMounted.current = true
    fetch('/visits', { method: 'POST', body: '{}' })
  }, [])

  return <p>Welcome</p>
}
