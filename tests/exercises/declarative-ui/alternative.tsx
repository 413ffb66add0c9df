import { useState } from 'react'
import { fetchDays } from './mars'

const LINES = { idle: 'Nothing looked up yet.', busy: 'Looking...', failed: 'The lookup failed.' }

export default function Mars() {
  const [result, setResult] = useState('idle')

  function submit(event) {
    event.preventDefault()
    setResult('busy')
    fetchDays().then(setResult, () => setResult('failed'))
  }

  return (
    <form onSubmit={submit}>
      <output>{LINES[result] ?? `A year on Mars lasts ${result} days.`}</output>
      <fieldset disabled={result === 'busy'}>
        <input type="submit" value="Look up Mars" />
      </fieldset>
    </form>
  )
}
