import { createSlice } from '@reduxjs/toolkit'
import { saveChanges, withSaved } from './persist'

const initialState = { size: 1 }

export const preferencesSlice = createSlice({
  name: 'preferences',
  initialState: withSaved(initialState, 'preferences'),
  reducers: {
    grow(state) {
      state.size++
    },
  },
})

export const { grow } = preferencesSlice.actions

export const selectSize = (state) => state.preferences.size

export function startPreferences(store) {
  saveChanges(store, 'preferences', { key: 'preferences' })
}
