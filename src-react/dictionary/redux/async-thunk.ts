import { createAsyncThunk, createSlice } from '@reduxjs/toolkit'
import { getUser } from '../parts/api'

export const load = createAsyncThunk('user/load', (id: string) =>
  getUser(id),
)

export const userSlice = createSlice({
  name: 'user',
  initialState: { name: '' },
  reducers: {},
  extraReducers: (builder) => {
    builder.addCase(load.fulfilled, (state, action) => {
      state.name = action.payload.name
    })
  },
})
