import { configureStore } from '@reduxjs/toolkit'
import { Provider } from 'react-redux'
import Account from './Account'
import { accountSlice } from './slice'

// Write the audit middleware here. './slice' exports noted.

const store = configureStore({
  reducer: { account: accountSlice.reducer },
})

export default function App() {
  return (
    <Provider store={store}>
      <Account />
    </Provider>
  )
}
