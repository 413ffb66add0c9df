import { useState } from 'react'

export default function Reply({ messageId }) {
  const [draft, setDraft] = useState('')

  return (
    <>
      <input
        value={draft}
        onChange={(event) => setDraft(event.target.value)}
        aria-label="Reply"
      />
      <p>
        To {messageId}: [{draft}]
      </p>
    </>
  )
}
