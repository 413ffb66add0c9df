import { strToU8, zipSync } from 'fflate'
import { describe, expect, it } from 'vitest'
import { aliasesOf } from '../../shared/sandbox/project/aliases'
import { bringIn } from '../../shared/sandbox/project/incoming'
import { languageOf } from '../../shared/sandbox/project/language'
import { viteProject } from '../../shared/sandbox/project/outgoing'
import { pathsNamed, treeRows } from '../../shared/sandbox/project/tree'
import { twinByName } from '../../shared/sandbox/project/twin'
import { encodeShare } from '../../shared/sandbox/share'

const BASE = {
  'package.json': '{ "dependencies": { "vue": "^3.5.0" } }',
  'index.html': '<script type="module" src="/src/main.js"></script>',
  'src/main.js': "import App from './App.vue'",
  'src/App.vue': '<template><p /></template>',
}
const chosen = (files, folder) =>
  Object.entries(files).map(([path, text]) => ({ path: folder + path, content: new Blob([text]) }))
const open = (files) => bringIn('vue', { 'Old.vue': '' }, chosen({ ...BASE, ...files }, 'app/'))
const extras = ({ files }) =>
  Object.keys(files)
    .filter((path) => !(path in BASE))
    .sort()
const empty = (...paths) => Object.fromEntries(paths.map((path) => [path, '']))

describe('opening a project', () => {
  it('takes what the entry reaches and the settings, and reads nothing else', async () => {
    const brought = await open({
      'src/App.vue': `<script setup>import a from '#lib/a'</script>
        <template><p>It's <img src="./logo.svg"> <img src="/hero.png"></p></template>
        <style lang="scss">@use 'theme'; p { background: url(../art/dot.png?v=1) }</style>`,
      'vite.config.js': "export default { resolve: { alias: { '#lib': '/lib' } } }",
      ...empty('lib/a.ts', 'src/logo.svg', 'src/_theme.scss', 'art/dot.png', 'public/hero.png'),
      ...empty('public/data.json', '.env', '.env.local', 'README.md'),
      'public/screenshot.png': Buffer.alloc(9e6),
      'src/old.js': Buffer.from('"é"', 'latin1'),
    })
    expect(extras(brought)).toEqual([
      ...['.env', 'art/dot.png', 'lib/a.ts', 'public/data.json', 'public/hero.png'],
      ...['src/_theme.scss', 'src/logo.svg', 'vite.config.js'],
    ])
    expect(brought.unused).toEqual(['public/screenshot.png', 'src/old.js'])
  })

  it.each([
    ['import(`./pages/${name}.vue`)', ['src/pages/A.vue']],
    ["import.meta.glob('./pages/**/*.{vue,md}')", ['src/pages/A.vue', 'src/pages/b/B.md']],
    ["require('@/img/' + name)", ['src/img/a.png']],
    ['const src = `/flags/${code}.png`', ['public/flags/de.png']],
    ["fetch('/list.json')", []],
    ['router.push(`/${id}`)', []],
  ])('follows %s', async (code, expected) => {
    const others = empty(
      'src/pages/A.vue',
      'src/pages/b/B.md',
      'src/img/a.png',
      'public/flags/de.png',
    )
    expect(extras(await open({ ...others, 'src/App.vue': code }))).toEqual(expected)
  })

  it('leaves out a picture that does not fit, but refuses code that does not', async () => {
    const App = '<img src="./a.png"><img src="./b.png"><video src="./c.mp4">'
    const pictures = {
      'src/a.png': Buffer.alloc(3e6),
      'src/b.png': Buffer.alloc(3e6),
      'src/c.mp4': '',
    }
    expect((await open({ ...pictures, 'src/App.vue': App })).skipped).toEqual([
      'src/b.png',
      'src/c.mp4',
    ])
    await expect(open({ 'src/App.vue': ' '.repeat(2e6) })).rejects.toThrow(
      /2 MB of code.*App\.vue \(2,000 kB\).*tandem translate/,
    )
  })

  it('takes 1,000 files and no more, which is more than a link does', async () => {
    const parts = (length) => ({
      'src/App.vue': "import.meta.glob('./parts/*.js')",
      ...empty(...Array.from({ length }, (_, n) => `src/parts/${n}.js`)),
    })
    const { files } = await open(parts(996))
    expect(Object.keys(files)).toHaveLength(1000)
    await expect(open(parts(997))).rejects.toThrow('1,000 files')
    await expect(encodeShare({ vue: files, react: {} })).rejects.toThrow(/limit is 200\..*download/)
  })

  it('finds the app beside a server, in a zip too', async () => {
    const all = [
      ...chosen(BASE, 'repo/web/'),
      ...chosen(empty('package.json', 'index.js'), 'repo/'),
    ]
    const entries = all.map(async ({ path, content }) => [path, strToU8(await content.text())])
    const zip = new Blob([zipSync(Object.fromEntries(await Promise.all(entries)))])
    for (const files of [all, [{ path: 'a.zip', content: zip }]])
      expect((await bringIn('vue', {}, files)).files).toEqual(BASE)
  })

  it('sends a Vue project to the Vue side', async () => {
    await expect(bringIn('react', {}, chosen(BASE, 'app/'))).rejects.toThrow('on the Vue side')
  })

  it('gives it back with its own settings', () => {
    expect(viteProject('vue', BASE)).toEqual(BASE)
  })
})

it.each([
  [
    'vite.config.ts',
    "alias: { '@': fileURLToPath(new URL('./src', import.meta.url)), }",
    [['@', 'src']],
  ],
  ['vite.config.js', 'alias: { "@/": `${path.resolve(__dirname, "app")}/` }', [['@', 'app']]],
  ['vite.config.js', "alias: {\n// old: './a',\nui: join(here, 'src', 'ui') }", [['ui', 'src/ui']]],
  ['vite.config.js', "alias: [{ find: /^~\\//, replacement: at('./src/') }]", [['~', 'src']]],
  ['vite.config.js', "alias: { vue: 'vue/dist/vue.js', '~': at('./node_modules') }", []],
  [
    'tsconfig.app.json',
    '{ "baseUrl": "src", /* a */ "paths": { "$lib/*": ["lib/*"] } }',
    [['$lib', 'src/lib']],
  ],
  ['jsconfig.json', '{ "paths": { "*": ["./types/*"], "@/*": ["./*"], "a": [] } }', [['@', '']]],
  ['vite.config.js', 'alias: {', []],
])('reads the aliases in %s: %s', (path, text, aliases) => {
  expect(aliasesOf({ [path]: text })).toEqual(aliases)
})

it.each([
  [{ 'App.vue': '<script setup></script>', ...empty('a.js', 'env.d.ts', 'vite.config.ts') }, 'js'],
  [{ 'App.vue': '<script setup lang="ts"></script>' }, 'ts'],
  [empty('App.vue', 'store.ts'), 'ts'],
])('takes %j for %s', (files, language) => {
  expect(languageOf(files)).toBe(language)
})

it.each([
  ['src/App.vue', 'src/App.jsx'],
  ['src/App.module.css', 'src/App.module.css'],
  ['src/main.js', 'src/main.jsx'],
  ['src/Other.vue', undefined],
])('pairs %s with %s', (path, twin) => {
  expect(twinByName(path, empty('src/App.module.css', 'src/App.jsx', 'src/main.jsx'))).toBe(twin)
})

describe('many files', () => {
  const paths = [
    'index.html',
    'src/teas/List.vue',
    'src/App.vue',
    'src/ui/TeaCup.vue',
    'src/ui/Steam.vue',
  ]

  it('make a tree, with folders first', () => {
    const rows = treeRows(paths, (folder) => folder !== 'src/ui/')
    expect(rows.map(({ name, depth }) => '-'.repeat(depth) + name).join(' ')).toBe(
      'src -teas --List.vue -ui -App.vue index.html',
    )
  })

  it('are found by their own names first', () => {
    expect(pathsNamed(paths, 'TEA')).toEqual([
      'src/ui/TeaCup.vue',
      'src/ui/Steam.vue',
      'src/teas/List.vue',
    ])
    expect(pathsNamed(paths, 'teas list')).toEqual(['src/teas/List.vue'])
  })
})
