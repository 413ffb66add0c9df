import { Provider } from 'react-redux'
import { combineReducers, legacy_createStore } from 'redux'
import Feeding, { type Action } from './Feeding'

const ANIMALS = ['otter', 'seal', 'pelican']
const FULL_BUCKET = 20

function hungry(state = ANIMALS, action: Action) {
  switch (action.type) {
    default:
      return state
  }
}

function fish(state = FULL_BUCKET) {
  return state
}

const store = legacy_createStore(combineReducers({ hungry, fish }))

export default function App() {
  return (
    <Provider store={store}>
      <Feeding />
    </Provider>
  )
}
