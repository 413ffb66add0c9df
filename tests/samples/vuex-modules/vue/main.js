import { createApp } from 'vue'
import App from './App.vue'
import store from './store'

store.commit('session/SET_NAME', 'Ann')

createApp(App).use(store).mount('#app')
