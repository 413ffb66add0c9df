import react from '@vitejs/plugin-react'
import vue from '@vitejs/plugin-vue'
import { defineConfig, type EnvironmentOptions } from 'vite'
import { capstone } from './tooling/vite/capstone.ts'
import { compiledTasks } from './tooling/vite/compiled-tasks.ts'
import { dictionary } from './tooling/vite/dictionary.ts'
import { framePacks } from './tooling/vite/frame-packs.ts'
import { lessons } from './tooling/vite/lessons.ts'
import { licences, notePackages } from './tooling/vite/licences.ts'
import { pageHead } from './tooling/vite/page-head.ts'
import { taskSources } from './tooling/vite/task-sources.ts'

const WORKBENCH = 'index.html'
const VUE_PAGE = 'src-vue/index.html'
const REACT_PAGE = 'src-react/index.html'

/** Built alone, a page carries only the parts of its framework that it uses, and no tracer. */
function page(input: string, isFirst = false): EnvironmentOptions {
  return { consumer: 'client', build: { emptyOutDir: isFirst, rolldownOptions: { input } } }
}

export default defineConfig(({ command }) => ({
  base: './',
  appType: 'mpa',
  plugins: [
    vue(),
    react({ include: /src-react\/tasks\/.*\.tsx?$/ }),
    pageHead(),
    taskSources(),
    compiledTasks(),
    lessons(),
    dictionary(),
    capstone(),
    framePacks(),
    notePackages(),
    licences(),
  ],
  // Only the lessons' frames use the Options API, and they bring their own Vue.
  define: { __VUE_OPTIONS_API__: false },
  optimizeDeps: { entries: [WORKBENCH, VUE_PAGE, REACT_PAGE] },
  worker: {
    format: 'es',
    plugins: () => [notePackages()],
    rolldownOptions: { checks: { bundlerTimings: false } },
  },
  build: {
    // The first versions with `light-dark()`, which gives each pane its own theme.
    cssTarget: ['chrome123', 'firefox120', 'safari17.5'],
    // Those browsers all preload modules themselves.
    modulePreload: { polyfill: false },
    // The one chunk above the default is Prettier, which only an edited example's Compiled tab loads.
    chunkSizeWarningLimit: 700,
    // The tests hold each page to its gzipped size.
    reportCompressedSize: false,
    rolldownOptions: { checks: { bundlerTimings: false } },
  },
  builder: {
    async buildApp(builder) {
      for (const name of ['client', 'vue', 'react'])
        await builder.build(builder.environments[name]!)
    },
  },
  environments:
    command === 'build'
      ? { client: page(WORKBENCH, true), vue: page(VUE_PAGE), react: page(REACT_PAGE) }
      : undefined,
}))
