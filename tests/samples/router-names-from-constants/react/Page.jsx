import { useMatches } from 'react-router'

export default function Page() {
  const matches = useMatches()
  const routeName = matches.at(-1)?.id

  return <p>On {routeName}</p>
}
