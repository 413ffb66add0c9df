import { store } from './store'

export function report() {
  store.commit('addNote', { text: `At ${store.state.count}` })
}
