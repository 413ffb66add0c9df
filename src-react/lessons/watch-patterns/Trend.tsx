import { useState } from 'react'

export default function Trend({ value }: { value: number }) {
  const [before, setBefore] = useState(value)
  const [trend, setTrend] = useState('steady')

  if (value !== before) {
    setBefore(value)
    setTrend(value > before ? 'rising' : 'falling')
  }

  return <p>Trend: {trend}</p>
}
