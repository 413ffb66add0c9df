import { noteAdded, selectCount, store } from './store'

export function report() {
  store.dispatch(noteAdded({ text: `At ${selectCount(store.getState())}` }))
}
