import { createSlice, current } from '@reduxjs/toolkit'

const initialState = { name: 'nobody', size: 1, tags: [] }

export const settingsSlice = createSlice({
  name: 'settings',
  initialState,
  reducers: {
    tagsCleared(state) {
      state.tags = []
      state.size = 0
    },
    tagRemoved(state, { payload: tag }) {
      state.tags = current(state).tags.filter((other) => other !== tag)
    },
    settingsPatched(state, { payload: changes }) {
      Object.assign(state, changes)
    },
    tagsChanged(state, { payload: value }) {
      state.tags = value
    },
    settingsReset: () => initialState,
  },
})

export const {
  tagsCleared,
  tagRemoved,
  settingsPatched,
  tagsChanged,
  settingsReset,
} = settingsSlice.actions

export const selectSettingsState = (state) => state.settings
export const selectName = (state) => state.settings.name
export const selectSize = (state) => state.settings.size
export const selectTags = (state) => state.settings.tags

export const load = () => async (dispatch) => {
  const [{ name }] = await (await fetch('/me')).json()
  const reply = { name }
  dispatch(settingsPatched({ size: 2, ...reply }))
}

export const clearTags = () => (dispatch, getState) => {
  dispatch(tagsCleared())
  document.title = `Cleared for ${selectName(getState())}`
}
