import { TRACKS } from '../../../shared/lessons/provide-inject/tracks'

export interface State {
  track: number
  volume: number
}

export type Action =
  { type: 'skipped' } | { type: 'turned'; by: number }

export const initialState: State = { track: 0, volume: 5 }

export function reducer(state: State, action: Action): State {
  switch (action.type) {
    case 'skipped':
      return { ...state, track: (state.track + 1) % TRACKS.length }
    case 'turned': {
      const volume = Math.min(10, Math.max(0, state.volume + action.by))
      return { ...state, volume }
    }
  }
}
