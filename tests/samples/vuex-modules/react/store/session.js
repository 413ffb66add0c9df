import { createSlice } from '@reduxjs/toolkit'
import { cleared } from './basket'

const defaults = () => ({ name: '', discount: 0 })

const initialState = { name: '', discount: 0 }

export const sessionSlice = createSlice({
  name: 'session',
  initialState,
  reducers: {
    nameSet(state, { payload: name }) {
      state.name = name
      state.discount = 1
    },
    reset(state) {
      Object.assign(state, defaults())
    },
  },
})

export const { nameSet, reset } = sessionSlice.actions

export const selectName = (state) => state.session.name
export const selectDiscount = (state) => state.session.discount
export const selectIsKnown = (state) => selectName(state) !== ''

export const setName = (name) => (dispatch) => {
  dispatch(nameSet(name))
  localStorage.setItem('name', name)
}

export const leave = () => (dispatch) => {
  dispatch(reset())
  dispatch(cleared())
}
