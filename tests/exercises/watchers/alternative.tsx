import { useRef, useState } from 'react'

export default function Editor() {
  const folder = useRef(null)
  const timer = useRef(0)
  const [saves, setSaves] = useState([])

  function schedule({ target: { value } }) {
    clearTimeout(timer.current)
    timer.current = setTimeout(() => {
      const save = { id: Date.now(), text: value, place: folder.current.value }
      setSaves((all) => all.concat(save))
    }, 1000)
  }

  return (
    <div>
      <textarea aria-label="Draft" onChange={schedule} />
      <select aria-label="Folder" ref={folder}>
        <option>Inbox</option>
        <option>Archive</option>
      </select>
      <ul>
        {saves.map(({ id, text, place }) => (
          <li key={id}>
            <b>{text}</b> in {place}
          </li>
        ))}
      </ul>
    </div>
  )
}
