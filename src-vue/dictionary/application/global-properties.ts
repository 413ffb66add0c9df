import { createApp } from 'vue'
import { report } from '../parts/api'
import App from '../parts/App.vue'

const app = createApp(App)
app.config.globalProperties.$report = report
