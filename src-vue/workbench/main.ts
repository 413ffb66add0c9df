import '../../shared/styles/index.css'
import './shell/workbench.css'
// Installed here because react-dom, which a view loads later, looks for the hook only once.
import '../../src-react/trace/hook'
import { createApp } from 'vue'
import { router } from './shell/router'
import TheWorkbench from './shell/TheWorkbench.vue'

createApp(TheWorkbench).use(router).mount('#workbench')
