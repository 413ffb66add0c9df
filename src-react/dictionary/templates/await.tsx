import { use } from 'react'
import type { User } from '../parts/api'

export function Name({ promise }: { promise: Promise<User> }) {
  const user = use(promise)

  return <p>{user.name}</p>
}
