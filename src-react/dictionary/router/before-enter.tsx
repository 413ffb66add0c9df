import { useLoaderData, type LoaderFunctionArgs } from 'react-router'
import { getUser } from '../parts/api'

export function loader({ params }: LoaderFunctionArgs) {
  return getUser(params.id!)
}

export function UserPage() {
  const user = useLoaderData<typeof loader>()

  return <h1>{user.name}</h1>
}
