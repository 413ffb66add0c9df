import { useEffect, useRef } from 'react'
import { useSettingsStore } from './settings'
import { increase, useSharedStore } from './store'

export default function App() {
  const step = useSettingsStore((state) => state.step)
  const count = useSharedStore((state) => state.count)
  const previousCount = useRef(count)

  useEffect(() => {
    if (Object.is(count, previousCount.current)) return
    previousCount.current = count
    document.title = `${count} so far`
  }, [count])

  return (
    <>
      <button onClick={() => increase()}>Add</button>
      <button onClick={() => useSettingsStore.setState({ step: step + 1 })}>
        Larger
      </button>
      <p>
        {count} in steps of {step}
      </p>
    </>
  )
}
