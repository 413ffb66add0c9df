import { NavLink, Outlet, useNavigation } from 'react-router'
import { toggleSession } from '../../../shared/lessons/routing/api'

export default function App() {
  const isLoading = useNavigation().state === 'loading'

  return (
    <>
      <label>
        <input type="checkbox" onChange={toggleSession} /> Signed in
      </label>
      <nav aria-label="React pages">
        <NavLink to="/">Home</NavLink>
        <NavLink to="/planets/4">Mars</NavLink>
        <NavLink to="/planets/6">Saturn</NavLink>
        {isLoading && <span className="muted">Loading…</span>}
      </nav>
      <Outlet />
    </>
  )
}
