import { createSelector, createSlice, current } from '@reduxjs/toolkit'
import { selectDiscount } from '../session'

const getOffers = async () => (await fetch('/offers')).json()

const initialState = { lines: [] }

export const basketSlice = createSlice({
  name: 'basket',
  initialState,
  reducers: {
    lineAdded(state, { payload: name }) {
      const known = state.lines.find((line) => line.name === name)
      if (known) known.count++
      else state.lines.push({ name, count: 1 })
    },
    lineRemoved(state, { payload: line }) {
      state.lines.splice(current(state).lines.indexOf(line), 1)
    },
    cleared(state) {
      state.lines = []
    },
  },
})

export const { lineAdded, lineRemoved, cleared } = basketSlice.actions

export const selectLines = (state) => state.basket.lines

export const selectTotal = createSelector(
  [selectLines, (state) => selectDiscount(state)],
  (lines, discount) =>
    lines.reduce((sum, line) => sum + line.count * 3, 0) - discount,
)

export const addOffers = () => async (dispatch) => {
  for (const offer of await getOffers()) dispatch(lineAdded(offer.name))
}
