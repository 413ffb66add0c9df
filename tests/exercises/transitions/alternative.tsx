import { useDeferredValue, useState, ViewTransition } from 'react'

function Item({ name, onPack }) {
  return (
    <ViewTransition name={name}>
      <li>
        <button onClick={onPack}>Pack {name}</button>
      </li>
    </ViewTransition>
  )
}

export default function Packing() {
  const [packed, setPacked] = useState({})
  const gone = useDeferredValue(packed)

  return (
    <ol>
      {['tent', 'stove', 'map'].map(
        (name) =>
          !gone[name] && (
            <Item key={name} name={name} onPack={() => setPacked({ ...packed, [name]: true })} />
          ),
      )}
    </ol>
  )
}
