import { clsx } from 'clsx'
import { Link, NavLink, Outlet } from 'react-router'
import styles from './App.module.css'

export default function App() {
  return (
    <>
      <nav>
        <NavLink
          to="/books"
          className={({ isActive }) => clsx(styles.scoped, isActive && 'here')}
          end
        >
          Books
        </NavLink>
        <Link to="/staff">Staff</Link>
        <Link to="/old/3">Old</Link>
      </nav>
      <Outlet />
    </>
  )
}
