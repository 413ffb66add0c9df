import { createHead } from '@unhead/vue/client'
import { createApp } from 'vue'
import App from './App.vue'

createApp(App).use(createHead()).mount('#app')
