import { Provider } from 'react-redux'
import Wallet from './Wallet'
import { opened } from './purse'
import { store } from './store'

store.dispatch(opened(20))

function AppContent() {
  return <Wallet />
}

export default function App() {
  return (
    <Provider store={store}>
      <AppContent />
    </Provider>
  )
}
