import { useCallback, useState } from 'react'

export function Box() {
  const [isVisible, setIsVisible] = useState(false)
  const observe = useCallback((box: HTMLDivElement) => {
    const observer = new IntersectionObserver((entries) =>
      setIsVisible(entries.at(-1)!.isIntersecting),
    )
    observer.observe(box)
    return () => observer.disconnect()
  }, [])

  return <div ref={observe} className={isVisible ? 'seen' : ''} />
}
