import { Link, Outlet } from 'react-router'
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
