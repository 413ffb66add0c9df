import { useDeferredValue, useState } from 'react'
import Tiles from './Tiles'

export default function App() {
  const [text, setText] = useState('Hi')
  const shown = useDeferredValue(text)

  return (
    <>
      <div className="row">
        <label>
          Text
          <input
            value={text}
            onChange={(e) => setText(e.target.value)}
          />
        </label>
        {text !== shown && <span className="muted">Updating…</span>}
      </div>
      <Tiles text={shown} />
    </>
  )
}
