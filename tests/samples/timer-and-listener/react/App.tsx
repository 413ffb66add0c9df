import { useEffect, useEffectEvent, useState } from 'react'

export default function App() {
  const [step, setStep] = useState(1)
  const [metres, setMetres] = useState(0)
  const onTick = useEffectEvent(() => setMetres((previous) => previous + step))

  useEffect(() => {
    const timer = setInterval(onTick, 10)
    return () => clearInterval(timer)
  }, [])

  return (
    <>
      <button onClick={() => setStep(step + 1)}>Faster</button>
      <p>{metres} m</p>
    </>
  )
}
