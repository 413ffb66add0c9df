import { createApp } from 'vue'
import App from '../parts/App.vue'

createApp(App).mount('#app')
