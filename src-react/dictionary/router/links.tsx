import { NavLink } from 'react-router'

export function UsersLink() {
  return (
    <NavLink
      to="/users"
      className={({ isActive }) => (isActive ? 'on' : '')}
    >
      Users
    </NavLink>
  )
}
