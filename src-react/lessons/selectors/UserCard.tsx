import { useSelector } from 'react-redux'
import { selectChosen } from './selectors'

export default function UserCard() {
  const chosen = useSelector(selectChosen)
  if (!chosen) return null

  return (
    <div className="card">
      <h3>{chosen.name}</h3>
      <p>Team: {chosen.team}</p>
    </div>
  )
}
