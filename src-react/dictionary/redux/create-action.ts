import { createAction, createReducer } from '@reduxjs/toolkit'

export const signedOut = createAction('signedOut')

export const reducer = createReducer([] as string[], (builder) => {
  builder.addCase(signedOut, () => [])
})
