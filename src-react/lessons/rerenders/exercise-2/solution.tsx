import { memo, useCallback, useState } from 'react'

interface Line {
  name: string
  count: number
}

interface Props {
  line: Line
  onAdd: (name: string) => void
}

const Row = memo(function Row({ line, onAdd }: Props) {
  const { name, count } = line
  return (
    <li>
      <button onClick={() => onAdd(name)}>Add {name}</button> {count}
    </li>
  )
})

function Bill({ items }: { items: number }) {
  return <p>Items: {items}</p>
}

function TableField() {
  const [table, setTable] = useState('')

  return (
    <label>
      Table{' '}
      <input
        value={table}
        onChange={(event) => setTable(event.target.value)}
      />
    </label>
  )
}

export default function App() {
  const [lines, setLines] = useState(() =>
    ['Tea', 'Cake', 'Soup'].map((name) => ({ name, count: 0 })),
  )
  const items = lines.reduce((sum, line) => sum + line.count, 0)

  const add = useCallback((name: string) => {
    setLines((all) =>
      all.map((line) =>
        line.name === name ? { ...line, count: line.count + 1 } : line,
      ),
    )
  }, [])

  return (
    <>
      <TableField />
      <ul className="row">
        {lines.map((line) => (
          <Row key={line.name} line={line} onAdd={add} />
        ))}
      </ul>
      <Bill items={items} />
    </>
  )
}
