import { useState } from 'react'

export function Copy() {
  const [copied, setCopied] = useState(false)

  async function copy() {
    await navigator.clipboard.writeText('Hello')
    setCopied(true)
  }

  return <button onClick={copy}>{copied ? 'Copied' : 'Copy'}</button>
}
