import '../../shared/styles/single-page.css'
import { createApp } from 'vue'
import PlainList from './PlainList.vue'

createApp(PlainList).mount('#app')
