import { createSelector } from '@reduxjs/toolkit'
import { search } from '../../../shared/lessons/selectors/users'
import type { RootState } from './store'

export const selectUsers = (state: RootState) => state.people.users
export const selectQuery = (state: RootState) => state.people.query

// A search makes a new array, so it needs a cache.
export const selectMatches = createSelector(
  [selectUsers, selectQuery],
  (users, query) => search(users, query),
)

// This returns an object that is already in the store.
export const selectChosen = ({ people }: RootState) =>
  people.users.find((user) => user.id === people.chosenId)
