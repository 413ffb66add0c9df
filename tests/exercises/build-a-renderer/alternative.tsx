import { Children, useState } from 'react'
import Greeting from '../../../src-react/lessons/build-a-renderer/exercise/Greeting'

function toDom(nodes) {
  return Children.toArray(nodes).flatMap((node) => {
    if (typeof node !== 'object') return String(node)
    if (typeof node.type === 'function') return toDom(node.type(node.props))
    if (typeof node.type === 'symbol') return toDom(node.props.children)
    const element = document.createElement(node.type)
    element.append(...toDom(node.props.children))
    return element
  })
}

const toHtml = (node) => toDom(<div>{node}</div>)[0].innerHTML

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
