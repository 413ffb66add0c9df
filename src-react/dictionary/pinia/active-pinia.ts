import { configureStore } from '@reduxjs/toolkit'
import { added, cartSlice } from '../parts/store'

const store = configureStore({ reducer: { cart: cartSlice.reducer } })
store.dispatch(added('tea'))
