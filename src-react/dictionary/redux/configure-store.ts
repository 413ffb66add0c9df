import { configureStore } from '@reduxjs/toolkit'
import { cartSlice } from '../pinia/define-store'

export const store = configureStore({
  reducer: { cart: cartSlice.reducer },
})
