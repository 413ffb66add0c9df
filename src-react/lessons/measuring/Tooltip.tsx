import { useLayoutEffect, useRef, useState } from 'react'

export default function Tooltip({ text }: { text: string }) {
  const tipRef = useRef<HTMLParagraphElement>(null)
  const [height, setHeight] = useState(0)

  useLayoutEffect(() => {
    setHeight(tipRef.current!.offsetHeight)
  }, [text])

  return (
    <p
      ref={tipRef}
      role="tooltip"
      className="tooltip"
      style={{ top: -height }}
    >
      {text}
    </p>
  )
}
