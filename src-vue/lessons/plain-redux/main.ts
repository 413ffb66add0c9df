import { createApp } from 'vue'
import App from './App.vue'
import { store } from './store'
import { mountSign } from '../../../shared/lessons/plain-redux/sign'

createApp(App).mount('#app')

mountSign(store)
