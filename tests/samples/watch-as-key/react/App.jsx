import { useState } from 'react'
import Reply from './Reply'

export default function App() {
  const [messageId, setMessageId] = useState(1)

  return (
    <>
      <button onClick={() => setMessageId(messageId + 1)}>Next</button>
      <Reply key={messageId} messageId={messageId} />
    </>
  )
}
