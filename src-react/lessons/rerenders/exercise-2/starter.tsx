import { useState } from 'react'

interface Line {
  name: string
  count: number
}

interface Props {
  line: Line
  onAdd: (name: string) => void
}

function Row({ line, onAdd }: Props) {
  const { name, count } = line
  return (
    <li>
      <button onClick={() => onAdd(name)}>Add {name}</button> {count}
    </li>
  )
}

function Bill({ items }: { items: number }) {
  return <p>Items: {items}</p>
}

export default function App() {
  const [table, setTable] = useState('')
  const [lines, setLines] = useState(() =>
    ['Tea', 'Cake', 'Soup'].map((name) => ({ name, count: 0 })),
  )
  const items = lines.reduce((sum, line) => sum + line.count, 0)

  function add(name: string) {
    setLines(
      lines.map((line) => ({
        ...line,
        count: line.count + (line.name === name ? 1 : 0),
      })),
    )
  }

  return (
    <>
      <label>
        Table{' '}
        <input
          value={table}
          onChange={(event) => setTable(event.target.value)}
        />
      </label>
      <ul className="row">
        {lines.map((line) => (
          <Row key={line.name} line={line} onAdd={add} />
        ))}
      </ul>
      <Bill items={items} />
    </>
  )
}
