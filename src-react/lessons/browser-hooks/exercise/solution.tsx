import {
  useEffect,
  useEffectEvent,
  useState,
  useSyncExternalStore,
} from 'react'

function subscribe(onChange: () => void) {
  window.addEventListener('online', onChange)
  window.addEventListener('offline', onChange)
  return () => {
    window.removeEventListener('online', onChange)
    window.removeEventListener('offline', onChange)
  }
}

function useOnline() {
  return useSyncExternalStore(subscribe, () => navigator.onLine)
}

function useKeyStroke(key: string, handler: () => void) {
  const onKey = useEffectEvent((event: KeyboardEvent) => {
    if (event.key === key) handler()
  })

  useEffect(() => {
    const listener = (event: KeyboardEvent) => onKey(event)
    window.addEventListener('keydown', listener)
    return () => window.removeEventListener('keydown', listener)
  }, [])
}

export default function App() {
  const isOnline = useOnline()
  const [message, setMessage] = useState(1)

  useKeyStroke('j', () => setMessage(message + 1))

  return (
    <>
      <p className="badge">{isOnline ? 'Online' : 'Offline'}</p>
      <h2>Message {message}</h2>
      <p className="muted">Press j for the next one.</p>
    </>
  )
}
