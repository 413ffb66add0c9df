import react from '@vitejs/plugin-react'
import vue from '@vitejs/plugin-vue'
import { defineConfig } from 'vite'
import { framePacks } from './tooling/vite/frame-packs.ts'
import { lessons } from './tooling/vite/lessons.ts'
import { pageHead } from './tooling/vite/page-head.ts'
import { taskSources } from './tooling/vite/task-sources.ts'

const PAGES = ['index.html', 'src-vue/index.html', 'src-react/index.html']

export default defineConfig({
  base: './',
  appType: 'mpa',
  plugins: [
    vue(),
    react({ include: /src-react\/tasks\/.*\.tsx?$/ }),
    pageHead(),
    taskSources(),
    lessons(),
    framePacks(),
  ],
  // Only the lessons' frames use the Options API, and they bring their own Vue.
  define: { __VUE_OPTIONS_API__: false },
  // The scanner does not follow workers, and finding their imports late would reload the page.
  optimizeDeps: { entries: [...PAGES, 'src-*/sandbox/worker.ts'] },
  worker: { format: 'es' },
  build: {
    // The first versions with `light-dark()`, which gives each pane its own theme.
    cssTarget: ['chrome123', 'firefox120', 'safari17.5'],
    rolldownOptions: { input: PAGES },
  },
})
