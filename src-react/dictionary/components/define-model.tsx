interface Props {
  value: number
  onChange: (value: number) => void
}

export function Stepper({ value, onChange }: Props) {
  return <button onClick={() => onChange(value + 1)}>{value}</button>
}
