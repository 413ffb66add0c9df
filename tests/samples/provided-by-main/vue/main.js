import { createApp, ref } from 'vue'
import App from './App.vue'
import notices from './notices'

const user = ref('guest')

createApp(App).provide('user', user).use(notices, { duration: 300 }).mount('#app')
