import { useState } from 'react'
import { useOven } from './useOven'

export default function App() {
  const { oven, preheat } = useOven()
  const [beeps, setBeeps] = useState(0)
  const ovenJson = JSON.stringify(oven)
  const [previousOvenJson, setPreviousOvenJson] = useState(ovenJson)

  if (ovenJson !== previousOvenJson) {
    setPreviousOvenJson(ovenJson)
    setBeeps(beeps + 1)
  }

  return (
    <>
      <button onClick={preheat}>Preheat</button>
      <p>
        {oven.heat} degrees, {beeps} beeps
      </p>
    </>
  )
}
