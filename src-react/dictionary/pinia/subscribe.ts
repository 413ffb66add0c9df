import { save } from '../parts/api'
import { store } from '../parts/store'

store.subscribe(() => save(store.getState().cart))
