import {
  applyMiddleware,
  combineReducers,
  legacy_createStore,
} from '@reduxjs/toolkit'
import { cartSlice } from '../parts/store'
import { logger } from '../pinia/plugins'

export const store = legacy_createStore(
  combineReducers({ cart: cartSlice.reducer }),
  undefined,
  applyMiddleware(logger),
)
