import { useMatches } from 'react-router'

// Each route has a title, as in handle: 'Users'.
export function Breadcrumbs() {
  const matches = useMatches()

  return <p>{matches.map(({ handle }) => handle).join(' / ')}</p>
}
