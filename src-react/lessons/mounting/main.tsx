import { StrictMode } from 'react'
import { createRoot } from 'react-dom/client'
import App from './App'
import { LocaleProvider } from './locale'

const root = createRoot(document.getElementById('app')!)

root.render(
  <StrictMode>
    <LocaleProvider locale="de-DE">
      <App />
    </LocaleProvider>
  </StrictMode>,
)
