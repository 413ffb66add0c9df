import { createSlice } from '@reduxjs/toolkit'

const initialState = {
  all: ['css', 'html'],
  shown: ['css', 'html'],
  topicsState: 'new',
}

export const topicsSlice = createSlice({
  name: 'topics',
  initialState,
  reducers: {
    narrow(state, { payload: name }) {
      state.shown = state.all.filter((topic) => topic === name)
    },
    topicsStateChanged(state, { payload: value }) {
      state.topicsState = value
    },
  },
})

export const { narrow, topicsStateChanged } = topicsSlice.actions

export const selectTopicsSlice = (state) => state.topics
export const selectAll = (state) => state.topics.all
export const selectShown = (state) => state.topics.shown
export const selectTopicsState = (state) => state.topics.topicsState
