import { useState } from 'react'
import css from './App.module.css'

export default function Phone() {
  const [games, setGames] = useState(0)
  const level = Math.max(0, 100 - games * 40)
  const names = level > 20 ? [css.bar] : [css.low, css.bar]

  return (
    <section>
      <button onClick={() => setGames(games + 1)}>Play a game</button>
      <p
        role="meter"
        aria-label="Battery"
        aria-valuenow={level}
        className={names.join(' ')}
        style={{ inlineSize: level + '%' }}
      />
    </section>
  )
}
