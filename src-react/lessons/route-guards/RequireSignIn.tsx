import { useContext } from 'react'
import { Navigate, Outlet, useLocation } from 'react-router'
import { SessionContext } from './session'

export default function RequireSignIn() {
  const { isSignedIn } = useContext(SessionContext)
  const { pathname, search } = useLocation()

  if (!isSignedIn) {
    const query = new URLSearchParams({ next: pathname + search })
    return <Navigate to={`/sign-in?${query}`} replace />
  }
  return <Outlet />
}
