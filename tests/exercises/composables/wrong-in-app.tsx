import { useEffect, useState } from 'react'

export default function App() {
  const [email, setEmail] = useState(0)
  const [text, setText] = useState(0)

  useEffect(() => {
    const timer = email > 0 && setTimeout(() => setEmail(email - 1), 1000)
    return () => clearTimeout(timer)
  }, [email])
  useEffect(() => {
    const timer = text > 0 && setTimeout(() => setText(text - 1), 1000)
    return () => clearTimeout(timer)
  }, [text])

  return (
    <>
      <button disabled={email > 0} onClick={() => setEmail(2)}>
        Send email
      </button>
      <p>Email wait: {email}</p>
      <button disabled={text > 0} onClick={() => setText(3)}>
        Send text
      </button>
      <p>Text wait: {text}</p>
    </>
  )
}
