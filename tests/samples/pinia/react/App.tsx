import { Provider } from 'react-redux'
import {
  choreAdded,
  fetchChores,
  removed,
  selectCount,
  selectSorted,
} from './chores'
import { store, useAppDispatch, useAppSelector } from './store'

function AppContent() {
  const dispatch = useAppDispatch()
  const sorted = useAppSelector(selectSorted)
  const count = useAppSelector(selectCount)

  return (
    <>
      <button onClick={() => dispatch(choreAdded('Dust'))}>Add</button>
      <button onClick={() => dispatch(fetchChores())}>Fetch</button>
      {sorted.map((chore) => (
        <button key={chore.id} onClick={() => dispatch(removed(chore.id))}>
          {chore.name}
        </button>
      ))}
      <p>{count} to do</p>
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
