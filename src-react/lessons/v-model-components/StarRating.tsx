interface Props {
  value: number
  onChange: (value: number) => void
}

export default function StarRating({ value, onChange }: Props) {
  return (
    <div className="row" role="group" aria-label="Rating">
      {[1, 2, 3, 4, 5].map((star) => (
        <button
          key={star}
          aria-label={`${star} of 5`}
          aria-pressed={star <= value}
          onClick={() => onChange(star)}
        >
          {star <= value ? '★' : '☆'}
        </button>
      ))}
    </div>
  )
}
