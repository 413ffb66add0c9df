import type { ComponentProps } from 'react'

type Props = ComponentProps<'input'> & { label: string }

export function Field({ label, ...rest }: Props) {
  return (
    <label>
      {label} <input {...rest} />
    </label>
  )
}
