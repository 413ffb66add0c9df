// npm run bench -- [--only lists,follower,heap,sizes,editing,translate] [--rounds 15] [URL of a TodoMVC app ...]
import { cpSync, mkdtempSync, rmSync } from 'node:fs'
import { cpus, tmpdir } from 'node:os'
import { join, resolve } from 'node:path'
import { parseArgs } from 'node:util'
import { chromium } from '@playwright/test'
import vue from '@vitejs/plugin-vue'
import { build } from 'vite'
import { launchOptions } from '../browser.js'
import { serveFolder } from '../serve.js'
import { benchEditing } from './editing.js'
import { benchFollower } from './follower.js'
import { benchHeap, benchLists } from './lists.js'
import { benchTranslate } from './translate.js'
import { benchSizes } from './views.js'

const { values, positionals: urls } = parseArgs({
  allowPositionals: true,
  options: {
    only: { type: 'string', default: 'lists,follower,heap,sizes,editing,translate' },
    rounds: { type: 'string', default: '15' },
  },
})
const rounds = Number(values.rounds)

/** The workbench with every probe taken out, to weigh the tracer against. Pausing would leave them in. */
const withoutTracer = {
  name: 'without-tracer',
  load(id) {
    if (id.endsWith('src-react/trace/hook.ts'))
      return 'export const commits = { on: () => () => {} }'
    if (id.endsWith('shared/trace/interactions.ts'))
      return 'export const watchInteractions = () => () => {}'
    if (!/src-(vue|react)\/trace\/index\.ts$/.test(id)) return null
    return `export const instrument = () => {}, skipMemo = () => {}, traceInstrumented = () => () => {}
      export const probeReducerStore = () => () => {}, probeRedux = () => () => (next) => next
      ${id.includes('src-react') ? `export { admitWith } from './stores'` : ''}`
  },
}

const folder = mkdtempSync(join(tmpdir(), 'tandem-bench-'))
cpSync('dist', folder, { recursive: true })
if (values.only.includes('lists')) {
  const options = (name, input) => ({
    base: './',
    logLevel: 'error',
    build: { outDir: join(folder, name), rolldownOptions: { input } },
  })
  await build({
    ...options('baseline', resolve('tests/bench/baseline.html')),
    configFile: false,
    plugins: [vue()],
  })
  await build({ ...options('untraced', 'index.html'), plugins: [withoutTracer] })
}

// Isolation gives `performance.now()` a resolution of 5 µs in place of 100.
const isolated = {
  'Cross-Origin-Opener-Policy': 'same-origin',
  'Cross-Origin-Embedder-Policy': 'require-corp',
}
const { url: site, close } = await serveFolder(folder, isolated)
const browser = await chromium.launch(await launchOptions())
console.log(
  `Chromium ${browser.version()}, ${cpus().length} × ${cpus()[0].model}, ${rounds} rounds`,
)

const ours = [
  { name: 'Vue', url: `${site}src-vue/index.html` },
  { name: 'React', url: `${site}src-react/index.html` },
  { name: 'Workbench', url: site },
]
const others = [
  { name: 'Workbench, no tracer', url: `${site}untraced/index.html` },
  { name: 'Baseline', url: `${site}baseline/tests/bench/baseline.html` },
  ...urls.map((url) => ({ name: url, url, isForeign: true })),
]

const PARTS = {
  lists: () => benchLists(browser, [...ours, ...others], rounds),
  follower: () => benchFollower(browser, ours[2], rounds),
  heap: () => benchHeap(browser, ours),
  sizes: () => benchSizes(browser, site),
  editing: () => benchEditing(browser, site, rounds),
  translate: benchTranslate,
}

try {
  for (const part of values.only.split(',')) await PARTS[part]()
} finally {
  await browser.close()
  close()
  rmSync(folder, { recursive: true })
}
