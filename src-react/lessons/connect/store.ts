import {
  configureStore,
  createSlice,
  type PayloadAction,
} from '@reduxjs/toolkit'
import { MESSAGES } from '../../../shared/lessons/connect/messages'

const messages = createSlice({
  name: 'messages',
  initialState: MESSAGES,
  reducers: {
    dismissed(state, action: PayloadAction<number>) {
      return state.filter((m) => m.id !== action.payload)
    },
  },
})

export const { dismissed } = messages.actions

export const store = configureStore({
  reducer: { messages: messages.reducer },
})

export type RootState = ReturnType<typeof store.getState>
