import { createApp } from 'vue'
import { router } from '../parts/router'
import App from '../parts/App.vue'

const app = createApp(App).use(router)
await router.isReady()
app.mount('#app')
