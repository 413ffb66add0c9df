import { notFound } from 'next/navigation'
import type { User } from '../parts/api'

export function Name({ user }: { user?: User }) {
  if (!user) notFound()

  return <h1>{user.name}</h1>
}
