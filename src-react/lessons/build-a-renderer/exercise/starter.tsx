import { isValidElement, useState, type ReactNode } from 'react'
import { escapeText } from '../../../../shared/lessons/build-a-renderer/escape'
import Greeting from './Greeting'

function toHtml(node: ReactNode): string {
  if (!isValidElement(node)) return escapeText(String(node))

  // Look at node.type and node.props.
  return 'Not written yet'
}

export default function App() {
  const [name, setName] = useState('world')

  return (
    <>
      <label>
        Name
        <input
          value={name}
          onChange={(event) => setName(event.target.value)}
        />
      </label>
      <pre>{toHtml(<Greeting name={name} />)}</pre>
    </>
  )
}
