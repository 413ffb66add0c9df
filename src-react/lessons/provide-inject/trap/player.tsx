import { createContext, useContext, useReducer } from 'react'
import type { Dispatch, ReactNode } from 'react'
import { initialState, reducer } from '../reducer'
import type { Action, State } from '../reducer'

interface Player {
  state: State
  dispatch: Dispatch<Action>
}

const PlayerContext = createContext<Player | null>(null)

export function PlayerProvider({ children }: { children: ReactNode }) {
  const [state, dispatch] = useReducer(reducer, initialState)

  // Wrong: whoever wants dispatch now follows the state as well.
  return (
    <PlayerContext value={{ state, dispatch }}>
      {children}
    </PlayerContext>
  )
}

function usePlayerContext() {
  const player = useContext(PlayerContext)
  if (!player) throw new Error('No player is provided')
  return player
}

export const usePlayer = () => usePlayerContext().state
export const usePlayerDispatch = () => usePlayerContext().dispatch
