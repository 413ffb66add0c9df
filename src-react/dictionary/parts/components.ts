import type { ReactNode } from 'react'
import type { User } from './api'

export declare function App(): ReactNode
export declare function Chart(): ReactNode
export declare function Editor(): ReactNode
export declare function Home(): ReactNode
export declare function Preview(): ReactNode
export declare function Profile(): ReactNode
export declare function UserList(props: {
  renderRow: (user: User) => ReactNode
}): ReactNode
export declare function Results(props: { query: string }): ReactNode
