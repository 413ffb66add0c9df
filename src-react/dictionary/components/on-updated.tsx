import { useLayoutEffect, useRef } from 'react'

export function Log({ text }: { text: string }) {
  const log = useRef<HTMLPreElement>(null)
  useLayoutEffect(() => {
    log.current?.scrollTo(0, log.current.scrollHeight)
  })

  return <pre ref={log}>{text}</pre>
}
