import { useState } from 'react'

export default function App() {
  const [isAbroad, setIsAbroad] = useState(false)

  return (
    <>
      <button onClick={() => setIsAbroad(!isAbroad)}>Move</button>
      {isAbroad ? (
        <input key="abroad" aria-label="Code" />
      ) : (
        <input key="not-abroad" aria-label="Code" />
      )}
      {isAbroad ? (
        <p>
          <input aria-label="Visa" />
        </p>
      ) : (
        <p>
          <b>At home</b>
        </p>
      )}
    </>
  )
}
