import { useNavigate } from 'react-router'

export function Done() {
  const navigate = useNavigate()

  return <button onClick={() => navigate('/users')}>Done</button>
}
