import { useState } from 'react'
import { NoticesContext } from './contexts'

export function NoticesProvider({ options: { duration }, children }) {
  const [messages, setMessages] = useState([])

  function show(message) {
    setMessages((previous) => [...previous, message])
    setTimeout(() => setMessages((previous) => previous.slice(1)), duration)
  }

  return <NoticesContext value={{ messages, show }}>{children}</NoticesContext>
}
