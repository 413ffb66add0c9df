import { useParams } from 'react-router'

export function Heading() {
  const { id } = useParams()

  return <h1>User {id}</h1>
}
