import { combineReducers, configureStore } from '@reduxjs/toolkit'
import { cartSlice, startCart } from './cart'
import { preferencesSlice, startPreferences } from './preferences'

const reducer = combineReducers({
  cart: cartSlice.reducer,
  preferences: preferencesSlice.reducer,
})
export const store = configureStore({ reducer })

startCart(store)

startPreferences(store)
