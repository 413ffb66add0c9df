import { Fragment } from 'react'
import type { User } from '../parts/api'

export function Terms({ users }: { users: User[] }) {
  return users.map((user) => (
    <Fragment key={user.id}>
      <dt>{user.id}</dt>
      <dd>{user.name}</dd>
    </Fragment>
  ))
}
