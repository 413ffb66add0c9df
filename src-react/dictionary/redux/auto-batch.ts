import { createAction, prepareAutoBatched } from '@reduxjs/toolkit'

export const moved = createAction('moved', prepareAutoBatched<number>())
