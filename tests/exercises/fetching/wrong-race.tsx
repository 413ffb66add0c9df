import { useEffect, useState, type ChangeEvent } from 'react'
import { getPlanet } from '../../../shared/lessons/fetching/planets'

export default function App() {
  const [id, setId] = useState('2')
  const [message, setMessage] = useState('Loading…')

  useEffect(() => {
    async function load() {
      try {
        const planet = await getPlanet(id)
        setMessage(`A year on ${planet.name} lasts ${planet.daysInYear} days`)
      } catch {
        setMessage('Could not load')
      }
    }

    load()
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
