import { createSlice, type PayloadAction } from '@reduxjs/toolkit'

export const cartSlice = createSlice({
  name: 'cart',
  initialState: { items: [] as string[] },
  reducers: {
    added(state, action: PayloadAction<string>) {
      state.items.push(action.payload)
    },
  },
})

export const { added } = cartSlice.actions
