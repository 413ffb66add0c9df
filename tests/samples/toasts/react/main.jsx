import { StrictMode } from 'react'
import { createRoot } from 'react-dom/client'
import { ToastContainer } from 'react-toastify'
import App from './App'

createRoot(document.getElementById('app')).render(
  <StrictMode>
    <App />
    <ToastContainer
      closeOnClick
      newestOnTop
      theme="colored"
      position="bottom-left"
      autoClose={2000}
      closeButton={false}
    />
  </StrictMode>,
)
