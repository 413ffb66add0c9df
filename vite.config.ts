import react from '@vitejs/plugin-react'
import vue from '@vitejs/plugin-vue'
import { defineConfig } from 'vite'
import { pageHead } from './tooling/vite/page-head'

export default defineConfig({
  base: './',
  appType: 'mpa',
  // Only the lessons' frames use the Options API, and they bring their own Vue.
  define: { __VUE_OPTIONS_API__: false },
  plugins: [vue(), react({ include: /src-react\/.*\.tsx?$/ }), pageHead()],
  build: {
    // The first versions with `light-dark()`, which gives each pane its own theme.
    cssTarget: ['chrome123', 'firefox120', 'safari17.5'],
    rolldownOptions: { input: ['src-vue/index.html', 'src-react/index.html'] },
  },
})
