import { use } from 'react'
import { browser } from 'react-dom'

export function Zone() {
  use(browser())

  return <p>{Intl.DateTimeFormat().resolvedOptions().timeZone}</p>
}
