import { useDispatch, useSelector } from 'react-redux'
import { Outlet } from 'react-router'
import { isDarkChanged, logIn, selectName, selectVisits } from './session'

export default function App() {
  const dispatch = useDispatch()
  const name = useSelector(selectName)
  const visits = useSelector(selectVisits)

  return (
    <>
      <p>
        {name || 'Nobody'}, after {visits.length} visits
      </p>
      <button onClick={() => dispatch(logIn('Ada'))}>Log in</button>
      <button onClick={() => dispatch(isDarkChanged(true))}>Dark</button>
      <Outlet />
    </>
  )
}
