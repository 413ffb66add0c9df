import type { Action } from './actions'

const initial = { otter: 2, panda: 1 }

export function animals(state = initial, action: Action) {
  switch (action.type) {
    case 'animals/arrived':
      return { ...state, [action.payload]: state[action.payload] + 1 }
    default:
      return state
  }
}

export function isOpen(state = true, action: Action) {
  return action.type === 'gate/toggled' ? !state : state
}
