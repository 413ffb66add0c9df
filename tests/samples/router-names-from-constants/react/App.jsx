import { Link, Outlet } from 'react-router'
import { PAGES } from './pages'
import { allRoutes } from './navigation'

export default function App() {
  return (
    <>
      <Link to="/help">Help</Link>
      <p>{allRoutes().length} pages</p>
      <Outlet />
    </>
  )
}
