import { useId } from 'react'

interface Props {
  label: string
  value: string
  onChange: (value: string) => void
}

export default function Field({ label, value, onChange }: Props) {
  const id = useId()

  return (
    <div className="row">
      <label htmlFor={id}>{label}</label>
      <input
        id={id}
        value={value}
        onChange={(e) => onChange(e.target.value)}
      />
    </div>
  )
}
