import { describe, expect, it } from 'vitest'
import { translate } from '../../../src-vue/translate'

const sfc = (script, template) =>
  `<script setup>\n${script}\n</script>\n<template>${template}</template>`
const manualNotes = ({ notes }) =>
  notes.filter(({ kind }) => kind === 'manual').map(({ message }) => message)

const project = (files, dependencies = {}) => ({
  'package.json': JSON.stringify({ dependencies: { vue: '^3.5.0', ...dependencies } }),
  'index.html': '<div id="app"></div><script type="module" src="/src/main.js"></script>',
  'src/main.js': `import { createApp } from 'vue'\nimport App from './App.vue'\ncreateApp(App).mount('#app')`,
  'src/App.vue': sfc('', '<p>Hello</p>'),
  ...files,
})

describe('a whole project', () => {
  it('gets React’s packages in place of Vue’s, and a page that names the new main file', async () => {
    const result = await translate(project({}, { axios: '^1.0.0', pinia: '^3.0.0' }), {
      language: 'js',
    })
    expect(Object.keys(JSON.parse(result.files['package.json']).dependencies)).toEqual([
      'axios',
      'react',
      'react-dom',
    ])
    expect(result.files['index.html']).toContain('/src/main.jsx')
    expect(result.files['src/main.jsx']).toContain('createRoot(')
    expect(result.files['PORTING.md']).toContain('Nothing was flagged.')
  })

  it('shows a placeholder for a component library, and says so first', async () => {
    const app = sfc(`import { ElButton } from 'element-plus'`, '<ElButton>Save</ElButton>')
    const result = await translate(project({ 'src/App.vue': app }, { 'element-plus': '^2.0.0' }))
    expect(manualNotes(result)[0]).toContain('`element-plus` is not translated')
    expect(result.files['src/App.tsx']).toContain(`placeholder('ElButton')`)
    expect(result.files['src/App.tsx']).not.toContain(`from 'element-plus'`)
  })

  it('turns the route table into React Router’s', async () => {
    const result = await translate(
      project({
        'src/main.js': `import { createApp } from 'vue'
        import App from './App.vue'
        import router from './router'
        createApp(App).use(router).mount('#app')`,
        'src/router.js': `import { createRouter, createWebHashHistory } from 'vue-router'
        import Tea from './Tea.vue'
        export default createRouter({ history: createWebHashHistory(), routes: [{ path: '/teas/:id', name: 'tea', component: Tea, beforeEnter: (to) => to.params.id !== '0' }] })`,
        'src/Tea.vue': '<template><p>{{ $route.params.id }}</p></template>',
        'src/App.vue': `<template><RouterLink :to="{ name: 'tea', params: { id: 3 } }">Tea</RouterLink><RouterView /></template>`,
      }),
      { language: 'js' },
    )
    const output = Object.values(result.files).join('\n')
    expect(manualNotes(result)).toEqual([])
    expect(output).toContain('createHashRouter(')
    expect(output).not.toContain('vue-router')
    expect(result.files['src/App.jsx']).toContain('/teas/3')
    expect(result.files['src/App.jsx']).toContain('<Outlet />')
    expect(result.files['src/main.jsx']).toContain('<RouterProvider')
    expect(output, 'a guard reads the router, so it waits for it').toMatch(
      /middleware: \[routerCreated\][^]*middleware: \[/,
    )
  })

  it('leaves nothing that stops the build: a second page, or a Vue package’s styles', async () => {
    const { files } = await translate(
      project({
        'admin.html': '<script type="module" src="/src/main.js"></script>',
        'src/all.css': `@import 'vue-toastification/dist/index.css';\n@import 'normalize.css/normalize.css';`,
      }),
    )
    expect(files['admin.html']).toContain('/src/main.tsx')
    expect(files['src/all.css']).toMatch(/^\/\* TODO: .*\n@import 'normalize/)
  })

  it('tells of its progress, up to the last file', async () => {
    const calls = []
    await translate(project({}), { onProgress: (done, total) => calls.push([done, total]) })
    expect(calls.map(([done]) => done)).toEqual(calls.map(([done]) => done).toSorted())
    expect(calls.at(-1)).toEqual([2, 2])
  })

  it('refuses a template that is too deep by its limit, and goes on', async () => {
    const deep = `<template>${'<p>'.repeat(3000)}${'</p>'.repeat(3000)}</template>`
    const result = await translate({ 'Deep.vue': deep, 'App.vue': sfc('', '<p>Hello</p>') })
    expect(result.failed).toEqual(['Deep.vue'])
    expect(manualNotes(result)[0]).toContain('100')
    expect(result.files['App.tsx']).toContain('Hello')
  })
})

describe('vue-i18n', () => {
  const withMessages = (locale, messages, template) =>
    translate(
      project({
        'src/main.js': `import { createApp } from 'vue'
      import { createI18n } from 'vue-i18n'
      import App from './App.vue'
      import words from './words.json'
      createApp(App).use(createI18n({ locale: '${locale}', messages: { ${locale}: words } })).mount('#app')`,
        'src/words.json': JSON.stringify(messages),
        'src/App.vue': `<template>${template}</template>`,
      }),
    )

  it('converts names, lists, plurals, links and literals', async () => {
    const messages = {
      hi: 'Hi, {name}',
      pair: '{0} and {1}',
      shop: { cups: 'none | a cup | {n} cups' },
      again: '@:hi!',
      bar: "a {'|'} b",
    }
    const result = await withMessages(
      'en',
      messages,
      `<p>{{ $t('shop.cups', 2) }}</p><p>{{ $t('pair', ['a', 'b']) }}</p>`,
    )
    expect(manualNotes(result)).toEqual([])
    expect(JSON.parse(result.files['src/words.json'])).toEqual({
      hi: 'Hi, {{name}}',
      pair: '{{0}} and {{1}}',
      shop: { cups_zero: 'none', cups_one: 'a cup', cups_other: '{{count}} cups' },
      again: '$t(hi)!',
      bar: 'a | b',
    })
    expect(result.files['src/App.tsx']).toContain(`t('shop.cups', { count: 2 })`)
    expect(result.files['src/App.tsx']).toContain(`t('pair', { 0: 'a', 1: 'b' })`)
  })

  it('finds the messages that the Vite plugin gathers', async () => {
    const { files } = await translate(
      project({
        'vite.config.js': `import i18n from '@intlify/unplugin-vue-i18n/vite'
        export default { plugins: [i18n({ include: resolve(__dirname, './src/words/**') })] }`,
        'src/i18n.js': `import messages from '@intlify/unplugin-vue-i18n/messages'
        import { createI18n } from 'vue-i18n'
        export default createI18n({ locale: 'pt-br', messages })`,
        'src/words/pt-br.json': '{ "hi": "Oi, {name}" }',
      }),
    )
    expect(files['src/words/pt-br.json']).toContain('Oi, {{name}}')
    expect(files['src/i18n.js']).toContain(`import.meta.glob('./words/*.json'`)
    expect(files['src/i18n.js']).toContain('lowerCaseLng: true')
  })

  it('keeps Vue’s form for zero in a language that counts zero as one', async () => {
    const { files } = await withMessages('fr', { cups: 'une tasse | {n} tasses' }, '<p />')
    expect(JSON.parse(files['src/words.json']).cups_zero).toBe('{{count}} tasses')
  })

  it('flags the messages that i18next would show differently', async () => {
    const result = await withMessages(
      'ru',
      { plain: 'a {b}', cups: 'a | b', loud: '@.upper:plain' },
      '<p />',
    )
    expect(manualNotes(result)).toEqual([expect.stringContaining('cups, loud')])
  })
})

describe('VueUse’s storage', () => {
  const stored = (call) =>
    sfc(
      `import { useLocalStorage } from '@vueuse/core'\nconst name = ${call}`,
      '<input v-model="name" />',
    )

  it('is state that starts from storage, with text kept as text', async () => {
    const result = await translate({ 'App.vue': stored(`useLocalStorage('name', 'Ann')`) })
    expect(manualNotes(result)).toEqual([])
    expect(result.files['App.tsx']).toContain(`localStorage.getItem('name') ?? 'Ann'`)
    expect(result.files['App.tsx']).toContain(`localStorage.setItem('name', name)`)
  })

  it('is a hook that reads the storage where two components share a key', async () => {
    const text = stored(`useLocalStorage('name', 'Ann')`)
    const { files } = await translate({ 'A.vue': text, 'B.vue': text })
    for (const path of ['A.tsx', 'B.tsx']) expect(files[path]).toContain(`useStored('name', 'Ann')`)
    expect(files['hooks/useStored.ts']).toContain('useSyncExternalStore')
  })
})

describe('packages with a React twin', () => {
  it('are imported and installed in place of Vue’s, at a version with the same icons', async () => {
    const app = sfc(
      `import { Star } from 'lucide-vue-next'\nimport { Icon } from '@iconify/vue'\nimport { BellIcon } from '@heroicons/vue/solid'`,
      '<Star stroke-width="3" /><Icon icon="mdi:home" horizontal-flip /><BellIcon class="bell" />',
    )
    const packages = {
      'lucide-vue-next': '^0.300.0',
      '@iconify/vue': '^4.0.0',
      '@heroicons/vue': '^1.0.0',
    }
    const result = await translate(project({ 'src/App.vue': app }, packages))
    expect(manualNotes(result)).toEqual([])
    expect(result.files['src/App.tsx']).toContain(`from '@heroicons/react/solid'`)
    expect(result.files['src/App.tsx']).toContain('<Icon icon="mdi:home" hFlip />')
    expect(JSON.parse(result.files['package.json']).dependencies).toMatchObject({
      'lucide-react': '^0.577.0',
      '@iconify/react': '^6.0.0',
      '@heroicons/react': '^1.0.6',
    })
  })

  it('leave a stand-in for a name that the twin lacks', async () => {
    const app = sfc(
      `import { FontAwesomeLayers } from '@fortawesome/vue-fontawesome'`,
      '<FontAwesomeLayers />',
    )
    const result = await translate(project({ 'src/App.vue': app }))
    expect(result.files['src/App.tsx']).toContain(`placeholder('FontAwesomeLayers')`)
  })
})

describe('Vuex', () => {
  const withStore = (options, template = '<p />', files = {}) =>
    translate(
      project({
        'src/main.js': `import { createApp } from 'vue'
      import { createStore } from 'vuex'
      import App from './App.vue'
      const store = createStore(${options})
      createApp(App).use(store).mount('#app')`,
        'src/App.vue': `<template>${template}</template>`,
        ...files,
      }),
      { language: 'js' },
    )

  it('moves a store out of the main file, which no component may import', async () => {
    const result = await withStore(
      '{ state: { count: 0 }, mutations: { increment: (state) => state.count++ } }',
      `<button @click="$store.commit('increment')">{{ $store.state.count }}</button>`,
    )
    expect(manualNotes(result)).toEqual([])
    expect(result.files['src/store.js']).toContain('configureStore(')
    expect(result.files['src/App.jsx']).toContain('dispatch(incremented())')
    expect(result.files['src/main.jsx']).toContain(`import { store } from './store'`)
  })

  it('flags an action that is chosen by a string', async () => {
    const result = await withStore(
      `{ state: { next: '' } }`,
      '<a @click="$store.dispatch($store.state.next)" />',
    )
    expect(manualNotes(result)).toEqual([expect.stringContaining('cannot be chosen by a string')])
  })

  it('flags an object that is read after a commit has changed it', async () => {
    const result = await withStore(`{
      state: { rows: [{ id: 1, count: 0 }] },
      mutations: { bump(state) { state.rows[0].count++ } },
      actions: { report({ state, commit }) { const row = state.rows[0]; commit('bump'); alert(row.count) } },
    }`)
    expect(manualNotes(result)).toEqual([expect.stringContaining('`row` is as it was')])
  })

  it('says so when its modules are only known at run time', async () => {
    const result = await withStore('{ modules: findModules() }')
    expect(manualNotes(result).join()).toContain('This store is not translated')
  })
})

it('swaps an old project’s tools for ones that install together', async () => {
  const tools = ['ts-jest', 'vite-plugin-eslint', 'vite-svg-loader']
  const { files } = await translate({
    'package.json': JSON.stringify({
      dependencies: { vue: '^3.2.0' },
      devDependencies: {
        ...Object.fromEntries(tools.map((name) => [name, '^1.0.0'])),
        '@types/node': '^18.0.0',
        vite: '^3.0.0',
      },
    }),
    'vite.config.js': `import vue from '@vitejs/plugin-vue'
import eslint from 'vite-plugin-eslint'
import svg from 'vite-svg-loader'
export default { plugins: [vue(), eslint(), svg()] }`,
    'src/App.vue': `<script setup>
import Tick from './tick.svg?component'
</script>
<template><Tick /></template>`,
  })
  const { devDependencies } = JSON.parse(files['package.json'])
  expect(tools.filter((name) => name in devDependencies)).toEqual([])
  expect(devDependencies).toMatchObject({ '@types/node': '^20.19.0', 'vite-plugin-svgr': '^4.5.0' })
  expect(files['vite.config.js']).toContain('plugins: [react(), svg()]')
  expect(files['src/App.tsx']).toContain(`'./tick.svg?react'`)
})
