import { createAsyncThunk, createSlice } from '@reduxjs/toolkit'
import type { Dispatch, PayloadAction } from '@reduxjs/toolkit'
import * as api from '../../../shared/lessons/thunks/api'

const initialState = {
  items: [] as api.Note[],
  isLoading: false,
  error: '',
}

// The same function, with a type for getState.
const createAppAsyncThunk = createAsyncThunk.withTypes<{
  state: { notes: typeof initialState }
}>()

export const loadNotes = createAppAsyncThunk(
  'notes/load',
  api.getNotes,
  {
    condition: (_: void, { getState }) => !getState().notes.isLoading,
  },
)

// A failure here is left to the form, which has the text.
export const addNote = createAppAsyncThunk('notes/add', api.postNote)

// A thunk by hand: a function that is given dispatch.
export const removeNote =
  (id: number) => async (dispatch: Dispatch) => {
    try {
      await api.deleteNote(id)
      dispatch(notesSlice.actions.removed(id))
    } catch {
      dispatch(notesSlice.actions.removeFailed())
    }
  }

export const notesSlice = createSlice({
  name: 'notes',
  initialState,
  reducers: {
    removed(state, { payload: id }: PayloadAction<number>) {
      state.items = state.items.filter((note) => note.id !== id)
      state.error = ''
    },
    removeFailed(state) {
      state.error = 'Could not remove the note'
    },
  },
  extraReducers(builder) {
    builder
      .addCase(loadNotes.pending, (state) => {
        state.isLoading = true
        state.error = ''
      })
      .addCase(loadNotes.fulfilled, (state, action) => {
        state.isLoading = false
        state.items = action.payload
      })
      .addCase(loadNotes.rejected, (state) => {
        state.isLoading = false
        state.error = 'Could not load the notes'
      })
      .addCase(addNote.fulfilled, (state, action) => {
        state.items.push(action.payload)
      })
  },
})
