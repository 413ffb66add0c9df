import { useEffect, useRef, useState } from 'react'
import { keepBusy } from './slow'

export default function Tooltip({ text }: { text: string }) {
  const tipRef = useRef<HTMLParagraphElement>(null)
  const [height, setHeight] = useState(0)

  // Wrong: the browser may paint before the new height is used.
  useEffect(() => {
    setHeight(tipRef.current!.offsetHeight)
  }, [text])

  // A slow device, so that the jump lasts long enough to see.
  keepBusy(80)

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
