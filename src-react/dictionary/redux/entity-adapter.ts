import { createEntityAdapter, createSlice } from '@reduxjs/toolkit'
import type { User } from '../parts/api'

const adapter = createEntityAdapter<User>()

export const usersSlice = createSlice({
  name: 'users',
  initialState: adapter.getInitialState(),
  reducers: { added: adapter.setOne },
})
