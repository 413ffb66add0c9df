import { combineSlices } from '@reduxjs/toolkit'
import { cartSlice, store } from '../parts/store'

store.replaceReducer(combineSlices(cartSlice))
