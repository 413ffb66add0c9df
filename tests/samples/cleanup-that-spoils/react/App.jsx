import { useEffect, useState } from 'react'

export default function App() {
  const [forecast, setForecast] = useState('unknown')

  useEffect(() => {
    let ignore = false
    const controller = new AbortController()
    async function load() {
      try {
        const reply = await fetch('/weather', { signal: controller.signal })
        const data = (await reply.json())[0].name
        if (!ignore) setForecast(data)
      } catch {
        if (!ignore) setForecast('failed')
      }
    }
    load()
    return () => {
      ignore = true
      controller.abort()
    }
  }, [])

  return <p>Weather: {forecast}</p>
}
