import { createSlice, type PayloadAction } from '@reduxjs/toolkit'

const initialState = { balance: 50, lines: [] as string[] }

export interface RootState {
  account: typeof initialState
}

export const accountSlice = createSlice({
  name: 'account',
  initialState,
  reducers: {
    paidIn(state, { payload: amount }: PayloadAction<number>) {
      state.balance += amount
    },
    takenOut(state, { payload: amount }: PayloadAction<number>) {
      if (amount <= state.balance) state.balance -= amount
    },
    noted(state, action: PayloadAction<string>) {
      state.lines.push(action.payload)
    },
  },
})

export const { paidIn, takenOut, noted } = accountSlice.actions
