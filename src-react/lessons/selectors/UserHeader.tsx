import { useSelector } from 'react-redux'
import { selectChosen } from './selectors'

export default function UserHeader() {
  const chosen = useSelector(selectChosen)

  return <h2>Viewing {chosen?.name ?? 'nobody'}</h2>
}
