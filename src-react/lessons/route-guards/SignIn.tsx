import { useContext } from 'react'
import { useNavigate, useSearchParams } from 'react-router'
import { SessionContext } from './session'
import { ownPath } from '../../../shared/lessons/route-guards/paths'

export default function SignIn() {
  const session = useContext(SessionContext)
  const [searchParams] = useSearchParams()
  const navigate = useNavigate()
  const next = ownPath(searchParams.get('next'))

  function signIn() {
    session.signIn()
    navigate(next, { replace: true })
  }

  return (
    <>
      <p>Sign in to see {next}</p>
      <button onClick={signIn}>Sign in</button>
    </>
  )
}
