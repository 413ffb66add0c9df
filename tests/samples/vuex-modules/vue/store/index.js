import { createStore } from 'vuex'
import basket from './basket'
import session from './session'

const remember = (store) => {
  store.subscribe((mutation, state) => localStorage.setItem('lines', state.basket.lines.length))
}

export default createStore({ modules: { basket, session }, plugins: [remember] })
