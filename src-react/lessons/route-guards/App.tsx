import { useState } from 'react'
import { Link, Outlet } from 'react-router'
import { SessionContext } from './session'

export default function App() {
  const [isSignedIn, setIsSignedIn] = useState(false)
  const signIn = () => setIsSignedIn(true)

  return (
    <SessionContext value={{ isSignedIn, signIn }}>
      <nav aria-label="React pages">
        <Link to="/">Home</Link>
        <Link to="/account">Account</Link>
        {isSignedIn && (
          <button onClick={() => setIsSignedIn(false)}>Sign out</button>
        )}
      </nav>
      <Outlet />
    </SessionContext>
  )
}
