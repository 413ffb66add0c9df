import { StrictMode } from 'react'
import { App } from '../parts/components'

export function Root() {
  return (
    <StrictMode>
      <App />
    </StrictMode>
  )
}
