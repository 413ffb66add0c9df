import { useState } from 'react'

interface Props {
  lang: string
  word: string
  meaning: string
}

export default function Card({ lang, word, meaning }: Props) {
  const [isRevealed, setIsRevealed] = useState(false)

  return (
    <section className="card">
      <h2 lang={lang}>{word}</h2>
      <p>{isRevealed ? meaning : 'What does it mean?'}</p>
      <button
        aria-pressed={isRevealed}
        onClick={() => setIsRevealed(!isRevealed)}
      >
        Reveal
      </button>
    </section>
  )
}
