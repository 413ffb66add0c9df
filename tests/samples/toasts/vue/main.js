import { createApp } from 'vue'
import Toast, { POSITION } from 'vue-toastification'
import App from './App.vue'

createApp(App)
  .use(Toast, { position: POSITION.BOTTOM_LEFT, timeout: 2000, closeButton: false })
  .mount('#app')
