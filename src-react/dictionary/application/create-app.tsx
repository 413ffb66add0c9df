import { StrictMode } from 'react'
import { createRoot } from 'react-dom/client'
import { App } from '../parts/components'

createRoot(document.getElementById('app')!).render(
  <StrictMode>
    <App />
  </StrictMode>,
)
