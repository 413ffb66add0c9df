import { getUser } from '../parts/api'

export default async function Page() {
  const user = await getUser('1')

  return <h1>{user.name}</h1>
}
