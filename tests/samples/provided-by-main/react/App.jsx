import { useContext } from 'react'
import { NoticesContext, UserContext } from './contexts'

export default function App() {
  const [user, setUser] = useContext(UserContext)
  const { messages, show } = useContext(NoticesContext)

  return (
    <>
      <button onClick={() => setUser('Ada')}>Log in</button>
      <button onClick={() => show(`Hello, ${user}`)}>Greet</button>
      {messages.map((message) => (
        <p key={message}>{message}</p>
      ))}
    </>
  )
}
