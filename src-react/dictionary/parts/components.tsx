import type { ReactNode } from 'react'
import type { User } from './api'

export const App = () => <p>App</p>
export const Chart = () => <p>Chart</p>
export const Editor = () => <textarea aria-label="Editor" />
export const Home = () => <p>Home</p>
export const Preview = () => <p>Preview</p>
export const Profile = () => <p>Profile</p>
export const Results = ({ query }: { query: string }) => <p>{query}</p>

interface Props {
  users?: User[]
  renderRow: (user: User) => ReactNode
}

export function UserList({
  users = [{ id: '1', name: 'Ada' }],
  renderRow,
}: Props) {
  return users.map((user) => <p key={user.id}>{renderRow(user)}</p>)
}
