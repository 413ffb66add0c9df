import { describe, expect, it } from 'vitest'
import { SLUGS } from '../../../shared/lessons/order'
import { sampleApp, translate } from '../../../src-vue/translate'
import { app, click, component, record } from './harness'

describe('what cannot be translated faithfully is flagged', () => {
  it.each([
    ['v-glow', '', '<p v-glow>a</p>'],
    ['Transition', '', '<Transition @enter="1"><p>a</p></Transition>'],
    ['KeepAlive', '', '<KeepAlive><p>a</p></KeepAlive>'],
    ['useFetch', `const { data } = useFetch('/a')`, '<p>{{ data }}</p>'],
    [
      'useBattery',
      `import { useBattery } from '@vueuse/core'\nconst { level } = useBattery()`,
      '<p>{{ x }}</p>',
    ],
    ['$t', '', `<p>{{ $t('a') }}</p>`],
    ['FancyBox', '', '<FancyBox />'],
    ['customRef', 'const a = customRef(() => ({}))', '<p>{{ a }}</p>'],
    [
      'ref',
      'const a = ref(1)\nfunction clear({ box }) { box.value = 0 }',
      '<p @click="go">{{ a }}</p>',
      'const go = () => clear({ box: a })',
    ],
    [
      'watch',
      'const a = ref([])\nwatch(a, () => alert(1))',
      '<p @click="a.push(1)">{{ a.length }}</p>',
    ],
    ['Suspense', 'const a = await Promise.resolve(1)\nonMounted(() => {})', '<p>{{ a }}</p>'],
  ])('%s', async (name, script, template, more = '') => {
    const { files, notes } = await translate(app(`${script}\n${more}`, `<h1>kept</h1>${template}`))
    const note = notes.find((next) => next.kind === 'manual' && next.name === name)
    expect(files['App.tsx']).toContain(`TODO: ${note.message}`)
    expect(files['App.tsx']).toContain('<h1>kept</h1>')
    for (const { lesson = SLUGS[0] } of notes) expect(SLUGS).toContain(lesson)
  })
})

it('names a file that is too large or does not parse, and goes on', async () => {
  const util = 'export const  a=1'
  const { files, notes, failed } = await translate({
    'Big.vue': `<template>${'é'.repeat(500_000)}</template>`,
    'Bad.vue': '<template>\n<p>\n</template>',
    'Good.vue': '<template>a</template>',
    'util.js': util,
  })
  expect(failed).toEqual(['Big.vue', 'Bad.vue'])
  expect(notes).toMatchObject([
    { file: 'Big.vue', message: expect.stringContaining('1 MB') },
    { file: 'Bad.vue', line: 2, kind: 'manual' },
  ])
  expect(files).toEqual({ 'Good.tsx': expect.stringContaining('function Good'), 'util.js': util })
})

it('links each Vue line to its React lines, and keeps comments and types', async () => {
  const source = component(
    `import { ref } from 'vue'\n// How many.\nconst n = ref<1 | 2>(1) // At first.\n\nfunction go() {\n  n.value = 2\n}`,
    '<div>\n<!-- Press. -->\n<button\n@click="go">{{ n }}</button>\n</div>',
    'setup lang="ts"',
  )
  const { files, links } = await translate({ 'App.vue': source })
  const became = (text) =>
    links
      .find(({ from }) => source.split('\n')[from.line - 1].includes(text))
      .to.lines.map((line) => files['App.tsx'].split('\n')[line - 1].trim())
  expect(became('const n')).toContain('const [n, setN] = useState<1 | 2>(1)')
  expect(became('n.value = 2')).toEqual(['setN(2)'])
  expect(became('@click')).toEqual(['<button onClick={go}>{n}</button>'])
  for (const comment of ['// How many.', '// At first.', '{/* Press. */}'])
    expect(files['App.tsx']).toContain(comment)
})

it('mounts with a Provider in place of Pinia', async () => {
  const { files } = await translate({
    'src/main.js': `import { createApp } from 'vue'\nimport { createPinia } from 'pinia'\nimport App from './App.vue'\nconst app = createApp(App)\napp.use(createPinia())\napp.mount('#app')`,
    'src/App.vue': '<template>a</template>',
    'src/stores/n.js': `import { defineStore } from 'pinia'\nexport const useN = defineStore('n', { state: () => ({ n: 0 }) })`,
  })
  expect(files['src/main.tsx'].replace(/\s+/g, '')).toContain(
    `createRoot(document.getElementById('app')!).render(<StrictMode><Providerstore={store}><App/>`,
  )
  expect(files['src/store.ts']).toContain('n: nSlice.reducer')
  expect(files['src/App.tsx']).not.toContain('Provider')
})

describe('sampleApp', () => {
  const files = {
    'types.ts': `export interface Dish { id: number; name: string; size: 'small' | 'large' }`,
    'Menu.vue': component(
      `import type { Dish } from './types'\nimport Line from './Line.vue'\ndefineProps<{ dishes: Dish[]; title: string }>()\nconst level = defineModel<number>('level')\ndefineEmits<{ pick: [dish: Dish] }>()`,
      `<h2>{{ title }} <slot /></h2><Line v-for="dish in dishes" :key="dish.id" :dish="dish" @click="$emit('pick', dish); level++" />`,
      'setup lang="ts"',
    ),
    'Line.vue': component(`defineProps({ dish: Object })`, '<button>{{ dish.name }}</button>'),
  }

  it('shows the root component alike on both sides, with its emits as text', async () => {
    const sample = await sampleApp(files)
    const original = await record('vue', { ...files, ...sample.vue }, [click('Name 2')])
    expect(original[1]).toBe(
      'Title Content Name 1 Name 2 Name 3 level: 4 pick({"id":2,"name":"Name 2","size":"large"})',
    )
    const translated = await translate({ ...files, ...sample.vue })
    expect(
      await record('react', { ...translated.files, ...sample.react }, [click('Name 2')]),
    ).toEqual(original)
    expect(sample.starter['Menu.tsx']).toContain('onPick?: (dish: Dish) => void')
    expect(sample.starter['Menu.tsx']).not.toContain('Line')
  })

  it('makes values from how untyped props are read', async () => {
    const { vue } = await sampleApp({ 'Line.vue': files['Line.vue'] })
    expect(vue['App.vue']).toContain(`const dish = { name: 'Name' }`)
  })

  it('wraps an App.vue only if it needs props', async () => {
    expect(await sampleApp({ 'App.vue': files['Line.vue'] })).toBeUndefined()
    const sample = await sampleApp({ ...files, 'App.vue': files['Menu.vue'] })
    expect(sample.vue['Root.vue']).toBe(files['Menu.vue'])
  })
})

it('explains state as it was written, and only under the author’s names', async () => {
  const { notes } = await translate(
    app(
      `const name = ref(' ')\nconst save = () => setTimeout(() => alert(name.value))`,
      '<input v-model.trim="name"><button @click="save">{{ name }}</button>',
    ),
  )
  expect(
    notes.map(({ message }) => message).filter((message) => message.includes('is state')),
  ).toEqual(['`name` is state, with a ref for its latest value, so each change sets both.'])
})

it('sets a package up outside the component, before anything is drawn', async () => {
  const { files } = await translate(
    app(`import { Chart, BarElement } from 'chart.js'\nChart.register(BarElement)`, '<p>a</p>'),
  )
  expect(files['App.tsx']).toMatch(/^Chart\.register\(BarElement\)$/m)
})

it('flags a template ref that other files share', async () => {
  const { notes } = await translate({
    ...app(`import { rows } from './rows'`, '<p v-for="n in 2" ref="rows">{{ n }}</p>'),
    'rows.js': `import { ref } from 'vue'\nexport const rows = ref([])`,
  })
  expect(notes).toContainEqual(expect.objectContaining({ kind: 'manual', name: 'ref' }))
})

it('gives each of many stores with one id a name of its own', async () => {
  const store = `import { defineStore } from 'pinia'
export const useCart = defineStore('cart', { state: () => ({ count: 0 }) })`
  const stores = Array.from({ length: 24 }, (_, index) => [`cart${index}.js`, store])
  const { files } = await translate({ ...app('', '<p>a</p>'), ...Object.fromEntries(stores) })
  const names = files['store.ts'].match(/\w+(?= } from '\.\/cart)/g)
  expect(new Set(names).size).toBe(24)
})
