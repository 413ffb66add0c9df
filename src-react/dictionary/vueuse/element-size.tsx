import { useCallback, useState } from 'react'

export function Box() {
  const [width, setWidth] = useState(0)
  const observe = useCallback((box: HTMLDivElement) => {
    const observer = new ResizeObserver(([entry]) =>
      setWidth(entry!.contentRect.width),
    )
    observer.observe(box)
    return () => observer.disconnect()
  }, [])

  return <div ref={observe}>{width}</div>
}
