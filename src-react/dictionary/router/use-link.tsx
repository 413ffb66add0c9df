import { useHref, useLinkClickHandler } from 'react-router'

export function UsersLink() {
  const href = useHref('/users')
  const navigate = useLinkClickHandler('/users')

  return (
    <a href={href} onClick={navigate}>
      Users
    </a>
  )
}
