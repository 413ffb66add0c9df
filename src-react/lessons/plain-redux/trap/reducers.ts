import type { Action } from '../../../../shared/lessons/plain-redux/actions'

const initial = { otter: 2, panda: 1 }

export function animals(state = initial, action: Action) {
  switch (action.type) {
    case 'animals/arrived':
      // Wrong: this is the real state, and not a draft.
      state[action.payload]++
      return state
    default:
      return state
  }
}

export function isOpen(state = true, action: Action) {
  return action.type === 'gate/toggled' ? !state : state
}
