import { Provider, useDispatch, useSelector } from 'react-redux'
import { loggedIn, loggedOut, selectName, selectVisits } from './session'
import { store } from './store'

function AppContent() {
  const dispatch = useDispatch()
  const name = useSelector(selectName)
  const visits = useSelector(selectVisits)

  return (
    <>
      <button onClick={() => dispatch(loggedIn('Ann'))}>Enter</button>
      <button onClick={() => dispatch(loggedOut())}>Leave</button>
      <p>
        {name} {visits}
      </p>
    </>
  )
}

export default function App() {
  return (
    <Provider store={store}>
      <AppContent />
    </Provider>
  )
}
