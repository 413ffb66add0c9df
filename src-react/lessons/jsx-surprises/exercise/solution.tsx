import { useState } from 'react'

const link = new URL('https://example.com/42')

export default function App() {
  const [recipient, setRecipient] = useState('Ada')
  const [isGift, setIsGift] = useState(false)

  return (
    <>
      <div className="row">
        <label>
          Recipient
          <input
            defaultValue="Ada"
            onBlur={(e) => setRecipient(e.currentTarget.value)}
            onKeyDown={(e) => {
              if (e.key === 'Enter') setRecipient(e.currentTarget.value)
            }}
          />
        </label>
        <label>
          <input
            type="checkbox"
            checked={isGift}
            onChange={(e) => setIsGift(e.target.checked)}
          />
          Gift
        </label>
      </div>
      <p>
        For <strong>{recipient}</strong>
      </p>
      <p>Gift: {String(isGift)}</p>
      <p>Track it at {link.href}</p>
    </>
  )
}
