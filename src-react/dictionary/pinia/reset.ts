import { createSlice } from '@reduxjs/toolkit'

const initialState = { items: [] as string[] }

export const cartSlice = createSlice({
  name: 'cart',
  initialState,
  reducers: { emptied: () => initialState },
})
