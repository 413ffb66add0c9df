import { Link, Outlet, useLocation } from 'react-router'

export default function Layout() {
  const { pathname, search } = useLocation()

  return (
    <>
      <nav aria-label="React pages">
        <Link to="/">Write</Link>
        <Link to="/inbox">Inbox</Link>
        <span className="muted">Address: {pathname + search}</span>
      </nav>
      <Outlet />
    </>
  )
}
