import { createPinia } from 'pinia'
import { createApp } from 'vue'
import App from '../parts/App.vue'

createApp(App).use(createPinia()).mount('#app')
