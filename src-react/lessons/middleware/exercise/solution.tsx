import { configureStore, type Middleware } from '@reduxjs/toolkit'
import { Provider } from 'react-redux'
import Account from './Account'
import { accountSlice, noted, type RootState } from './slice'

const audit: Middleware<object, RootState> =
  ({ getState, dispatch }) =>
  (next) =>
  (action) => {
    const before = getState().account.balance
    const result = next(action)
    const after = getState().account.balance
    if (after !== before) dispatch(noted(`${before} to ${after}`))
    return result
  }

const store = configureStore({
  reducer: { account: accountSlice.reducer },
  middleware: (getDefault) => getDefault().concat(audit),
})

export default function App() {
  return (
    <Provider store={store}>
      <Account />
    </Provider>
  )
}
