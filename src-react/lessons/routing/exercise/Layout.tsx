import { Link, Outlet, useLocation } from 'react-router'

export default function Layout() {
  const { pathname, search } = useLocation()

  return (
    <>
      <nav aria-label="React pages">
        <Link to="/planets">All planets</Link>
        <Link to="/planets?q=m">With an M</Link>
        <Link to="/worlds">Old link</Link>
        <Link to="/moons">Moons</Link>
      </nav>
      <p className="muted">Address: {pathname + search}</p>
      <Outlet />
    </>
  )
}
