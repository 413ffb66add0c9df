import { useEffect, useState, type ChangeEvent } from 'react'
import { getPlanet } from '../../../../shared/lessons/fetching/planets'

export default function App() {
  const [id, setId] = useState('2')
  const [message, setMessage] = useState('Loading…')

  // @ts-expect-error An effect may not return a promise.
  // eslint-disable-next-line react-hooks/exhaustive-deps
  useEffect(async () => {
    const controller = new AbortController()
    try {
      const planet = await getPlanet(id, controller.signal)
      // eslint-disable-next-line react-hooks/set-state-in-effect
      setMessage(
        `A year on ${planet.name} lasts ${planet.daysInYear} days`,
      )
    } catch {
      setMessage('Could not load')
    }
    return () => controller.abort()
  }, [id])

  function choose(event: ChangeEvent<HTMLSelectElement>) {
    setId(event.target.value)
    setMessage('Loading…')
  }

  return (
    <>
      <label>
        Planet
        <select value={id} onChange={choose}>
          <option value="2">Venus</option>
          <option value="4">Mars</option>
          <option value="5">Jupiter</option>
        </select>
      </label>
      <p role="status">{message}</p>
    </>
  )
}
