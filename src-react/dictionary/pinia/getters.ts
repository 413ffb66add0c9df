import { createSelector } from '@reduxjs/toolkit'
import type { RootState } from '../parts/store'

export const selectSorted = createSelector(
  [(state: RootState) => state.cart.items],
  (items) => items.toSorted(),
)
