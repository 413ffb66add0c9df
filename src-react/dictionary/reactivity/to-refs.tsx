interface Props {
  name: string
  city: string
}

export function Address({ name, city }: Props) {
  return (
    <p>
      {name}, {city}
    </p>
  )
}
