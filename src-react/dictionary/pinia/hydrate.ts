import { combineReducers, configureStore } from '@reduxjs/toolkit'
import { cartSlice, type RootState } from '../parts/store'

export function restore(preloadedState: Partial<RootState>) {
  return configureStore({
    reducer: combineReducers({ cart: cartSlice.reducer }),
    preloadedState,
  })
}
