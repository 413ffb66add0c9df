import { Provider, useDispatch, useSelector } from 'react-redux'
import { store } from './store'
import {
  narrow,
  selectAll,
  selectShown,
  selectTopicsSlice,
  topicsStateChanged,
} from './topics'

function AppContent() {
  const dispatch = useDispatch()
  const shown = useSelector(selectShown)
  const all = useSelector(selectAll)
  const topicsState = useSelector(selectTopicsSlice)

  return (
    <>
      <button onClick={() => dispatch(narrow('css'))}>Narrow</button>
      <button onClick={() => dispatch(topicsStateChanged('seen'))}>See</button>
      <p>
        {shown.join()} of {all.join()}
      </p>
      <pre>{JSON.stringify(topicsState, null, 2)}</pre>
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
