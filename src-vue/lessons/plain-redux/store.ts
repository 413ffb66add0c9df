import { combineReducers, legacy_createStore } from 'redux'
import {
  animals,
  isOpen,
} from '../../../shared/lessons/plain-redux/reducers'

const reducer = combineReducers({ animals, isOpen })

export const store = legacy_createStore(reducer)

export type State = ReturnType<typeof reducer>
