import { createSlice } from '@reduxjs/toolkit'
import { routeAt } from './navigation'
import router from './router'

const initialState = {
  name: '',
  isDark: false,
  visits: JSON.parse(localStorage.getItem('visits')) ?? [],
}

export const sessionSlice = createSlice({
  name: 'session',
  initialState,
  reducers: {
    loggedIn(state, { payload: name }) {
      state.name = name
      state.visits.push(name)
    },
    isDarkChanged(state, { payload: value }) {
      state.isDark = value
    },
  },
})

export const { loggedIn, isDarkChanged } = sessionSlice.actions

export const selectName = (state) => state.session.name
export const selectIsDark = (state) => state.session.isDark
export const selectVisits = (state) => state.session.visits

export const logIn = (name) => (dispatch) => {
  dispatch(loggedIn(name))
  router.navigate(routeAt(router.state.location).query.next ?? '/home')
}

export function startSession(store) {
  const { getState } = store
  let lastVisits = selectVisits(getState())
  store.subscribe(() => {
    if (selectVisits(getState()) === lastVisits) return
    lastVisits = selectVisits(getState())
    localStorage.setItem('visits', JSON.stringify(lastVisits))
  })

  let lastIsDark = selectIsDark(getState())
  document.body.classList.toggle('dark', selectIsDark(getState()))
  store.subscribe(() => {
    if (selectIsDark(getState()) === lastIsDark) return
    lastIsDark = selectIsDark(getState())
    document.body.classList.toggle('dark', selectIsDark(getState()))
  })
}
