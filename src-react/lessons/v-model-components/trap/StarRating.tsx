import { useState } from 'react'

interface Props {
  value: number
  onChange: (value: number) => void
}

export default function StarRating({ value, onChange }: Props) {
  // Wrong: this copies the first value, and ignores later ones.
  const [model, setModel] = useState(value)

  function rate(star: number) {
    setModel(star)
    onChange(star)
  }

  return (
    <div className="row" role="group" aria-label="Rating">
      {[1, 2, 3, 4, 5].map((star) => (
        <button
          key={star}
          aria-label={`${star} of 5`}
          aria-pressed={star <= model}
          onClick={() => rate(star)}
        >
          {star <= model ? '★' : '☆'}
        </button>
      ))}
    </div>
  )
}
