import { useState } from 'react'
import { loadCount } from '../../../../shared/lessons/state/saved'

export default function Counter({ name }: { name: string }) {
  // Wrong: this calls loadCount on every render.
  const [count, setCount] = useState(loadCount(name))

  return (
    <section className="card">
      <h2>
        {name}: {count}
      </h2>
      <button onClick={() => setCount(count + 1)}>Add 1</button>
    </section>
  )
}
