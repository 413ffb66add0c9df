import { createPinia } from 'pinia'
import { createApp } from 'vue'
import App from '../parts/App.vue'

createApp(App).use(createPinia()).provide('theme', 'dark').mount('#app')
