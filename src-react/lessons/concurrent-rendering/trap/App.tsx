import { useState, useTransition, type ChangeEvent } from 'react'
import Tiles from '../Tiles'

export default function App() {
  const [text, setText] = useState('Hi')
  const [isPending, startTransition] = useTransition()

  function change(event: ChangeEvent<HTMLInputElement>) {
    // Wrong: the field's own value now waits for the tiles.
    startTransition(() => setText(event.target.value))
  }

  return (
    <>
      <div className="row">
        <label>
          Text <input value={text} onChange={change} />
        </label>
        {isPending && <span className="muted">Updating…</span>}
      </div>
      <Tiles text={text} />
    </>
  )
}
