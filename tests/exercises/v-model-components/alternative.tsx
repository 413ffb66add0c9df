import { useState } from 'react'

const RouteFields = ({ value, onChange }) => (
  <fieldset>
    {['From', 'To'].map((label, index) => (
      <input
        key={label}
        placeholder={label}
        value={value[index]}
        onChange={(event) => onChange(value.with(index, event.target.value))}
      />
    ))}
    <button onClick={() => onChange(value.toReversed())}>Swap</button>
  </fieldset>
)

export default function Journey() {
  const [route, setRoute] = useState(['Leeds', 'York'])

  return (
    <main>
      <button onClick={() => setRoute([route[0], 'Hull'])}>Go home</button>
      <RouteFields value={route} onChange={setRoute} />
      <h3>{route.join(' to ')}</h3>
    </main>
  )
}
