import { useLocation } from 'react-router'

export default function Page() {
  const location = useLocation()

  return <p>At {location.pathname}</p>
}
