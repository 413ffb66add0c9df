import { useRef } from 'react'

export function Search() {
  const input = useRef<HTMLInputElement>(null)

  return (
    <>
      <input ref={input} />
      <button onClick={() => input.current?.focus()}>Focus</button>
    </>
  )
}
