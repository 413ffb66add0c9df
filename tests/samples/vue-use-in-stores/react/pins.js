import { createSlice } from '@reduxjs/toolkit'

const initialState = {
  pins: JSON.parse(localStorage.getItem('pins') ?? 'null') ?? [],
}

export const pinsSlice = createSlice({
  name: 'pins',
  initialState,
  reducers: {
    pinAdded(state, { payload: name }) {
      state.pins.push(name)
    },
  },
})

export const { pinAdded } = pinsSlice.actions

export const selectPins = (state) => state.pins.pins

export function startPins(store) {
  const { getState } = store
  let lastPins = selectPins(getState())
  localStorage.setItem('pins', JSON.stringify(lastPins))
  store.subscribe(() => {
    if (selectPins(getState()) === lastPins) return
    lastPins = selectPins(getState())
    localStorage.setItem('pins', JSON.stringify(lastPins))
  })
}
