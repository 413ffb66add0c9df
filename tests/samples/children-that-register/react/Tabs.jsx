import { useRef, useState } from 'react'
import { TabsContext } from './contexts'

export default function Tabs({ children }) {
  const [names, setNames] = useState([])
  const [current, setCurrent] = useState('')
  const latestCurrent = useRef(current)

  function register(name) {
    setNames((previous) => [...previous, name])
    if (!latestCurrent.current) {
      latestCurrent.current = name
      setCurrent(name)
    }
  }

  return (
    <TabsContext value={{ current, register }}>
      <nav>
        {names.map((name) => (
          <button
            key={name}
            onClick={() => {
              latestCurrent.current = name
              setCurrent(name)
            }}
          >
            {name}
          </button>
        ))}
      </nav>
      {children}
    </TabsContext>
  )
}
