import { combineReducers, configureStore } from '@reduxjs/toolkit'
import { basketSlice, selectLines } from './basket'
import { sessionSlice } from './session'

export function startApp(store) {
  const { getState } = store
  store.subscribe(() =>
    localStorage.setItem('lines', selectLines(getState()).length),
  )
}

const reducer = combineReducers({
  basket: basketSlice.reducer,
  session: sessionSlice.reducer,
})
export const store = configureStore({ reducer })

startApp(store)
