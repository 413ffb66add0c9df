import { UserList } from '../parts/components'

export function Team() {
  return <UserList renderRow={(user) => <b>{user.name}</b>} />
}
