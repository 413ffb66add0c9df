import { useEffect, useState, type ChangeEvent } from 'react'
import { getPlanet } from '../../../../shared/lessons/fetching/planets'

export default function App() {
  const [id, setId] = useState('2')
  const [message, setMessage] = useState('Loading…')

  useEffect(() => {
    const controller = new AbortController()

    async function load() {
      try {
        const planet = await getPlanet(id, controller.signal)
        setMessage(
          `A year on ${planet.name} lasts ${planet.daysInYear} days`,
        )
      } catch {
        if (!controller.signal.aborted) setMessage('Could not load')
      }
    }

    load()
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
