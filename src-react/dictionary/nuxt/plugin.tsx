'use client'

import { configureStore } from '@reduxjs/toolkit'
import { useState, type ReactNode } from 'react'
import { Provider } from 'react-redux'
import { cartSlice } from '../parts/store'

export function Providers({ children }: { children: ReactNode }) {
  const [store] = useState(() =>
    configureStore({ reducer: { cart: cartSlice.reducer } }),
  )

  return <Provider store={store}>{children}</Provider>
}
