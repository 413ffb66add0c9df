import { configureStore } from '@reduxjs/toolkit'
import { cartSlice, type RootState } from '../parts/store'

export function restore(preloadedState: RootState) {
  return configureStore({
    reducer: { cart: cartSlice.reducer },
    preloadedState,
  })
}
