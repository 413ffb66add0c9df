import { configureStore } from '@reduxjs/toolkit'
import { cartSlice } from '../parts/store'

export const store = configureStore({
  reducer: { cart: cartSlice.reducer },
  middleware: (getDefault) =>
    getDefault({
      serializableCheck: {
        ignoredPaths: ['cart.file'],
        ignoredActions: ['cart/attached'],
      },
    }),
})
