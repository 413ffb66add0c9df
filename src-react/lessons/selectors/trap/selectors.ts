import { search } from '../../../../shared/lessons/selectors/users'
import type { RootState } from '../store'

export const selectUsers = (state: RootState) => state.people.users
export const selectQuery = (state: RootState) => state.people.query

// Wrong: nothing caches this, so each call makes a new array.
export const selectMatches = ({ people }: RootState) =>
  search(people.users, people.query)

export const selectChosen = ({ people }: RootState) =>
  people.users.find((user) => user.id === people.chosenId)
