import { Fragment, isValidElement, useState, type PropsWithChildren, type ReactNode } from 'react'
import { escapeText } from '../../../shared/lessons/build-a-renderer/escape'
import Greeting from '../../../src-react/lessons/build-a-renderer/exercise/Greeting'

function toHtml(node: ReactNode): string {
  if (node === false) return ''
  if (Array.isArray(node)) return node.map(toHtml).join('')
  if (!isValidElement<PropsWithChildren>(node)) {
    return escapeText(String(node))
  }

  const { type, props } = node
  if (type === Fragment) return toHtml(props.children)
  if (typeof type === 'string') {
    return `<${type}>${toHtml(props.children)}</${type}>`
  }
  const component = type as (props: object) => ReactNode
  return toHtml(component(props))
}

export default function App() {
  const [name, setName] = useState('world')

  return (
    <>
      <label>
        Name
        <input value={name} onChange={(event) => setName(event.target.value)} />
      </label>
      <pre>{toHtml(<Greeting name={name} />)}</pre>
    </>
  )
}
