import { useDispatch, useSelector } from 'react-redux'
import { dismissed, type RootState } from './store'

export default function DirectInbox() {
  const messages = useSelector((state: RootState) => state.messages)
  const dispatch = useDispatch()

  return (
    <section className="card">
      <h3>Direct</h3>
      <ul>
        {messages.map(({ id, text }) => (
          <li key={id} className="row">
            <button onClick={() => dispatch(dismissed(id))}>
              Dismiss
            </button>
            {text}
          </li>
        ))}
      </ul>
    </section>
  )
}
