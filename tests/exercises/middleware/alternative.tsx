import { configureStore, createListenerMiddleware } from '@reduxjs/toolkit'
import { Provider } from 'react-redux'
import Account from './Account'
import { accountSlice, noted } from './slice'

const listener = createListenerMiddleware()

listener.startListening({
  predicate: (_action, now, before) => now.account.balance !== before.account.balance,
  effect(_action, api) {
    const balances = [api.getOriginalState(), api.getState()].map((state) => state.account.balance)
    api.dispatch(noted(balances.join(' to ')))
  },
})

const store = configureStore({
  reducer: { account: accountSlice.reducer },
  middleware: (defaults) => defaults().prepend(listener.middleware),
})

export default function Bank() {
  return (
    <Provider store={store}>
      <Account />
    </Provider>
  )
}
