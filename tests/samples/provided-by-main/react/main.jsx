import { StrictMode, useState } from 'react'
import { createRoot } from 'react-dom/client'
import App from './App'
import { UserContext } from './contexts'
import { NoticesProvider } from './notices'

function AppProvider({ children }) {
  const [user, setUser] = useState('guest')

  return <UserContext value={[user, setUser]}>{children}</UserContext>
}

createRoot(document.getElementById('app')).render(
  <StrictMode>
    <NoticesProvider options={{ duration: 300 }}>
      <AppProvider>
        <App />
      </AppProvider>
    </NoticesProvider>
  </StrictMode>,
)
