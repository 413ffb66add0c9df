import type { ComponentProps } from 'react'

interface Props extends ComponentProps<'input'> {
  label: string
}

export default function Field({ label, ...rest }: Props) {
  return (
    <label>
      {label}
      <input {...rest} />
    </label>
  )
}
