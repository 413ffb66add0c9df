import { Provider, useDispatch, useSelector } from 'react-redux'
import { pinAdded, selectPins } from './pins'
import { store } from './store'
import { useThemeStore } from './theme'

function AppContent() {
  const dispatch = useDispatch()
  const theme = useThemeStore((state) => state.theme)
  const pins = useSelector(selectPins)

  return (
    <>
      <button onClick={() => useThemeStore.setState({ theme: 'dark' })}>
        Dark
      </button>
      <button onClick={() => dispatch(pinAdded(theme))}>Pin</button>
      <p>{pins.join()}</p>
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
