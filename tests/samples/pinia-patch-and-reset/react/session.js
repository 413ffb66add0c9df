import { createSlice } from '@reduxjs/toolkit'

const initialState = { name: 'nobody', visits: 0 }

export const sessionSlice = createSlice({
  name: 'session',
  initialState,
  reducers: {
    loggedIn(state, { payload: name }) {
      state.name = name
      state.visits = state.visits + 1
    },
    loggedOut(state) {
      state.name = 'nobody'
      state.visits = 0
    },
  },
})

export const { loggedIn, loggedOut } = sessionSlice.actions

export const selectName = (state) => state.session.name
export const selectVisits = (state) => state.session.visits
