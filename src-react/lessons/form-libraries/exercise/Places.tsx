interface Props {
  value: string
  onChange: (place: string) => void
}

export default function Places({ value, onChange }: Props) {
  return ['Inside', 'Outside'].map((place) => (
    <button
      key={place}
      type="button"
      aria-pressed={place === value}
      onClick={() => onChange(place)}
    >
      {place}
    </button>
  ))
}
