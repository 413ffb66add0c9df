import { useImperativeHandle, useRef, type Ref } from 'react'

export function Field({ ref }: { ref?: Ref<{ focus: () => void }> }) {
  const input = useRef<HTMLInputElement>(null)
  useImperativeHandle(
    ref,
    () => ({ focus: () => input.current?.focus() }),
    [],
  )

  return <input ref={input} />
}
