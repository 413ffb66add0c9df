import { useLocation } from 'react-router'

export function Where() {
  const { pathname } = useLocation()

  return <p>{pathname}</p>
}
