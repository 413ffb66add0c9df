import { useState } from 'react'
import { loadCount } from '../../../shared/lessons/state/saved'

export default function Counter({ name }: { name: string }) {
  const [count, setCount] = useState(() => loadCount(name))
  const [step, setStep] = useState(1)

  return (
    <section className="card">
      <h2>
        {name}: {count}
      </h2>
      <div className="row">
        <button onClick={() => setCount(count + step)}>
          Add {step}
        </button>
        <button
          aria-pressed={step === 10}
          onClick={() => setStep(step === 1 ? 10 : 1)}
        >
          In tens
        </button>
      </div>
    </section>
  )
}
