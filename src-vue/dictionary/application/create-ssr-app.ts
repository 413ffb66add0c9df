import { createSSRApp } from 'vue'
import App from '../parts/App.vue'

createSSRApp(App).mount('#app')
