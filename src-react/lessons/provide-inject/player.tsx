import { createContext, useContext, useReducer } from 'react'
import type { Dispatch, ReactNode } from 'react'
import { initialState, reducer } from './reducer'
import type { Action, State } from './reducer'

const StateContext = createContext<State | null>(null)
const DispatchContext = createContext<Dispatch<Action> | null>(null)

export function PlayerProvider({ children }: { children: ReactNode }) {
  const [state, dispatch] = useReducer(reducer, initialState)

  return (
    <StateContext value={state}>
      <DispatchContext value={dispatch}>{children}</DispatchContext>
    </StateContext>
  )
}

export function usePlayer() {
  const state = useContext(StateContext)
  if (!state) throw new Error('No player is provided')
  return state
}

export function usePlayerDispatch() {
  const dispatch = useContext(DispatchContext)
  if (!dispatch) throw new Error('No player is provided')
  return dispatch
}
