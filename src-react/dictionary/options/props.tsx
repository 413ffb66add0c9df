import type { User } from '../parts/api'

export function Name({ user }: { user: User }) {
  return <p>{user.name}</p>
}
