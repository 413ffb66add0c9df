import { useRef, useState } from 'react'

export default function App() {
  const [toasts, setToasts] = useState<number[]>([])
  const lastId = useRef(0)
  const timers = useRef(new Map<number, number>())

  function remove(id: number) {
    setToasts((all) => all.filter((other) => other !== id))
  }

  function save() {
    const id = ++lastId.current
    setToasts([...toasts, id])
    timers.current.set(
      id,
      window.setTimeout(() => remove(id), 2000),
    )
  }

  function keep(id: number) {
    clearTimeout(timers.current.get(id))
  }

  return (
    <>
      <button onClick={save}>Save</button>
      <ul>
        {toasts.map((id) => (
          <li key={id}>
            Saved {id}{' '}
            <button onClick={() => keep(id)}>Keep {id}</button>
          </li>
        ))}
      </ul>
    </>
  )
}
