import { createSlice } from '@reduxjs/toolkit'

const initialState = { coins: 0, tries: 0 }

export const purseSlice = createSlice({
  name: 'purse',
  initialState,
  reducers: {
    opened(state, { payload: start }) {
      state.coins = start
    },
    triesChanged(state, { payload: value }) {
      state.tries = value
    },
    coinsChanged(state, { payload: value }) {
      state.coins = value
    },
  },
})

export const { opened, triesChanged, coinsChanged } = purseSlice.actions

export const selectCoins = (state) => state.purse.coins
export const selectTries = (state) => state.purse.tries

export const spend = (price) => (dispatch, getState) => {
  dispatch(triesChanged(selectTries(getState()) + 1))
  if (price > selectCoins(getState())) throw new Error('Too dear')
  dispatch(coinsChanged(selectCoins(getState()) - price))
}

export function startPurse(store) {
  const { getState } = store
  let lastCoins = selectCoins(getState())
  store.subscribe(() => {
    if (selectCoins(getState()) === lastCoins) return
    lastCoins = selectCoins(getState())
    localStorage.setItem('coins', lastCoins)
  })
}
