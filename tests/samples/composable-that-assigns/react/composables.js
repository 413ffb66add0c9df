import { useEffect, useEffectEvent, useRef, useState } from 'react'

export function useLimit(text, length, setText) {
  const onTextChange = useEffectEvent(() => {
    if (text.length > length) setText(text.slice(0, length))
  })

  const previousText = useRef(text)

  useEffect(() => {
    if (Object.is(text, previousText.current)) return
    previousText.current = text
    onTextChange()
  }, [text])
}

export function usePages(list) {
  const [position, setPosition] = useState(0)
  const item = list[position]

  function next() {
    setPosition((previous) => previous + 1)
  }

  return { item, next }
}
