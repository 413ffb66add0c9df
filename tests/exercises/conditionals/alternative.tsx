import { useState } from 'react'

function Status({ left }) {
  if (left > 1) return <b>On sale</b>
  return left ? <i>Last ticket</i> : <s>Sold out</s>
}

export default function Desk() {
  const [count, setCount] = useState(0)

  return (
    <main>
      <Status left={3 - count} />
      {count ? <div>In your basket: {count}</div> : null}
      <div style={{ display: count ? 'block' : 'none' }}>
        <label htmlFor="gift">Gift message</label>
        <textarea id="gift" />
      </div>
      <button onClick={() => setCount(count + 1)}>Add</button>
      <button onClick={() => setCount(count - 1)}>Put back</button>
    </main>
  )
}
