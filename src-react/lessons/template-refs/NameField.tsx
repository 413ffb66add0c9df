import { useImperativeHandle, useRef, type Ref } from 'react'

export interface NameFieldHandle {
  selectAll: () => void
}

interface Props {
  ref?: Ref<NameFieldHandle>
  value: string
  onChange: (value: string) => void
}

export default function NameField({ ref, value, onChange }: Props) {
  const input = useRef<HTMLInputElement>(null)

  useImperativeHandle(ref, () => ({
    selectAll() {
      input.current?.focus()
      input.current?.select()
    },
  }))

  return (
    <label>
      Album name
      <input
        ref={input}
        value={value}
        onChange={(event) => onChange(event.target.value)}
      />
    </label>
  )
}
