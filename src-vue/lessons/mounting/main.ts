import { createApp } from 'vue'
import App from './App.vue'
import { locale } from './locale'

const app = createApp(App)

app.use(locale, 'de-DE')
app.mount('#app')
