interface Props {
  name: string
  amount: number
  unit?: string
  isOptional?: boolean
}

export default function Ingredient({
  name,
  amount,
  unit = 'g',
  isOptional,
}: Props) {
  return (
    <li>
      {name}: {amount} {unit}{' '}
      {isOptional && <span className="badge">optional</span>}
    </li>
  )
}
