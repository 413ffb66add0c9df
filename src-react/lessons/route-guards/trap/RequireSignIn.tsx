import { useContext } from 'react'
import { Outlet, useLocation, useNavigate } from 'react-router'
import { SessionContext } from '../session'

export default function RequireSignIn() {
  const { isSignedIn } = useContext(SessionContext)
  const { pathname, search } = useLocation()
  const navigate = useNavigate()

  if (!isSignedIn) {
    const query = new URLSearchParams({ next: pathname + search })
    // Wrong: this is a side effect, in the middle of a render.
    navigate(`/sign-in?${query}`, { replace: true })
    return null
  }
  return <Outlet />
}
