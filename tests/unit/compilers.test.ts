import * as esbuild from 'esbuild'
import { describe, expect, it, vi } from 'vitest'
import { createBundler } from '../../shared/sandbox/compile/bundler'
import { runModules } from '../../shared/sandbox/frame/modules'
import { hasImport, placeAt } from '../../shared/sandbox/program'
import { compile, readable } from '../../tooling/lessons/compile'

const sfc = (script, template = '<p />', rest = '') =>
  `<script setup lang="ts">\n${script}\n</script>\n<template>\n${template}\n</template>\n${rest}`

const sideOf = (files) =>
  Object.keys(files).some((name) => name.endsWith('.vue')) ? 'vue' : 'react'

async function programOf(files, options) {
  const { program, problem } = await compile(sideOf(files), files, options)
  expect(problem).toBeUndefined()
  return program
}

/** Runs a program as a frame does, and gives the exports of its entry. */
async function run(program, guard = () => {}) {
  const imported = Object.keys(program.imports).map(async (name) => [
    name,
    name.startsWith('tandem:') ? {} : await import(name),
  ])
  const libraries = Object.fromEntries(await Promise.all(imported))
  const code = (0, eval)(`${program.code}\n//# sourceURL=program`)
  return runModules(program, code, libraries, guard)
}

describe('a problem names its file, line and cause', () => {
  it.each([
    [{ 'App.tsx': '\nexport default () => <a></b>' }, 'App.tsx', 2, 'does not match opening "a"'],
    [
      { 'App.tsx': "import './a/b'", 'a/b.ts': '\n\nconst = 1' },
      'a/b.ts',
      3,
      'Expected identifier',
    ],
    [{ 'App.tsx': "\nimport _ from 'dayjs'\n_()" }, 'App.tsx', 2, 'can import react, '],
    [{ 'App.tsx': "import 'zustand/x'" }, 'App.tsx', 1, 'zustand/middleware'],
    [{ 'App.js': "import a from './a'\na()", 'a.js': '' }, 'App.js', 1, 'no default export'],
    [{ 'App.tsx': "import('./Nope')" }, 'App.tsx', 1, 'The files are App.tsx'],
    [
      { 'App.js': "\nimport { b } from './a'\nb()", 'a.js': 'export {}' },
      'App.js',
      2,
      '“a.js” has no export named “b”',
    ],
    [{ 'App.js': "import './a.json'", 'a.json': '{\n"a": }' }, 'a.json', 2, 'Unexpected'],
    [
      { 'App.js': "import './a.scss'", 'a.scss': '@use "b";', '_b.scss': '\np { top: $no }' },
      '_b.scss',
      2,
      'Undefined variable',
    ],
    [{ 'App.js': 'const a = 1\na = 2' }, 'App.js', 2, 'constant'],
    [
      { 'App.js': '', 'replies.json': '{\n"/a": { "$status": 7 } }' },
      'replies.json',
      2,
      '200 to 599',
    ],
    [{ 'App.js': '', 'replies.json': '{\n\n"/a" 1 }' }, 'replies.json', 3, 'colon'],
    [
      { 'index.html': '\n<script src="https://cdn.test/a.js"></script>' },
      'index.html',
      2,
      'no network',
    ],
    [{ 'App.vue': sfc('const a = 1\nconst = 2') }, 'App.vue', 3, 'Unexpected token'],
    [{ 'App.vue': sfc('', '<div>') }, 'App.vue', 5, 'missing end tag'],
    [{ 'App.vue': sfc('const a = 1', '<p />\n<p v-for="a" />') }, 'App.vue', 6, 'v-for'],
    [{ 'App.vue': sfc('const a = 1', '<p>{{ a + }}</p>') }, 'App.vue', 5, 'expression'],
    [
      { 'App.vue': sfc("\nimport React from 'react'\nReact()") },
      'App.vue',
      3,
      'can import vue, pinia',
    ],
    [{ 'App.vue': sfc('', '<p />', '<style>\np {\n</style>') }, 'App.vue', 8, 'Unclosed block'],
    [
      { 'App.vue': sfc('', '<p />', '<style lang="scss">\np { top: $no }</style>') },
      'App.vue',
      8,
      'Undefined variable',
    ],
    [
      { 'App.vue': sfc('', '<p />', '<style lang="stylus">p</style>') },
      'App.vue',
      7,
      'lang="stylus"',
    ],
    [
      { 'App.js': "import './a.less'", 'a.less': '@import "b";', 'b.less': '\np { top: @no }' },
      'b.less',
      2,
      '@no is undefined',
    ],
    [{ 'App.vue': sfc('', '<p />', '<i18n>{}</i18n>') }, 'App.vue', 7, '<i18n>'],
    [{ 'App.vue': '<template lang="pug">p</template>' }, 'App.vue', 1, 'lang="pug"'],
    [{ 'App.vue': '\n<template src="./no.html" />' }, 'App.vue', 2, 'no file “./no.html”'],
    [
      { 'App.vue': '<template src="./a.html" />', 'a.html': '\n\n<p v-for="a" />' },
      'a.html',
      3,
      'v-for',
    ],
  ])('case %#', async (files, file, line, cause) => {
    const { problem } = await compile(sideOf(files), files)
    expect(problem).toEqual({ file, line, message: expect.stringContaining(cause) })
  })

  it('says when there is no entry, or too much code', async () => {
    const message = async (side, files) => (await compile(side, files)).problem.message
    expect(await message('vue', { 'a.ts': '' })).toContain('App.vue or main.ts')
    expect(await message('react', { 'App.tsx': ' '.repeat(2_000_001) })).toContain('limit is 2 MB')
    const many = Object.fromEntries(Array.from({ length: 1001 }, (_, n) => [`${n}.ts`, '']))
    expect(await message('react', many)).toContain('1,001 files')
  })

  it.each([
    [
      {
        'App.ts': "import { f } from './a/b'\nexport default f",
        'a/b.ts': 'type A = 1\nexport const f = () => [1]\n.map((a) => a)\n.map((a) => a.b.c)',
      },
      'a/b.ts',
      4,
    ],
    [{ 'App.tsx': "export default function useIt() {\n'use memo'\n\nmissing()\n}" }, 'App.tsx', 4],
    [
      {
        'App.vue':
          '<template><p /></template>\n<script>\nexport default function () {\nmissing()\n}\n</script>',
      },
      'App.vue',
      4,
    ],
  ])('also for an error that is thrown, case %#', async (files, file, line) => {
    const program = await programOf(files)
    const { stack } = await run(program)
      .then((exports) => exports.default())
      .catch((error) => error)
    const [, row, column] = /program:(\d+):(\d+)/.exec(stack)
    expect(placeAt(program, Number(row), column - 1)).toEqual({ file, line })
  })
})

it.each([
  [
    'several names in one export',
    { 'a.ts': 'export let a = 1, [b] = [2]' },
    "import * as all from './a'; export default { ...all }",
    { a: 1, b: 2 },
  ],
  [
    'hoisted imports and live bindings',
    { 'a.js': 'export let n = 0; export const up = () => n++' },
    "up(); export default n; import { n, up } from './a'",
    1,
  ],
  [
    'dynamic import',
    { 'a/index.ts': 'export default await 4' },
    "export default (await import('./a')).default",
    4,
  ],
  [
    'TypeScript’s own syntax',
    {},
    'namespace N { export const enum E { A = 2 } }\nconst d = (c: unknown) => c\n@d class C { accessor x = N.E.A; constructor(public y = 3) {} }\nexport default [new C().x, <number>new C().y]',
    [2, 3],
  ],
  [
    'the alias, JSON and a .js name for a .ts file',
    { 'src/d.json': '{ "a": 6 }', 'src/b.ts': "export { a } from '@/d.json'" },
    "export { a as default } from './src/b.js'",
    6,
  ],
  [
    'text and images',
    { 'a.md': '# a', 'b.svg': '<svg/>', 'public/c.png': 'data:image/png;base64,AA==' },
    "import a from './a.md?raw'; import b from './b.svg'; import c from '/c.png'; export default [a, b, c, '/c.png' === c, new URL('./b.svg', import.meta.url).href === b]",
    ['# a', 'data:image/svg+xml,%3Csvg%2F%3E', 'data:image/png;base64,AA==', true, true],
  ],
  [
    'import.meta.env',
    { '.env': 'VITE_A="b c"\nSECRET=1' },
    'const { DEV, VITE_A, SECRET } = import.meta.env; export default [DEV, VITE_A, SECRET, import.meta.hot]',
    [true, 'b c', undefined, undefined],
  ],
  [
    'two functions of one name',
    { 'a.ts': 'export function Item() {}' },
    "import { Item as A } from './a'; function Item() {}; export default [A.name, Item.name]",
    ['Item', 'Item'],
  ],
  [
    'CSS Modules that compose',
    { 'a.module.css': '.a { composes: b from "./b.module.css" }', 'b.module.css': '.b { top: 0 }' },
    "import css from './a.module.css'; export default css.a",
    'b_b a_a',
  ],
  [
    'a cycle, whose functions are there before it has run',
    { 'a.js': "import { twice } from './main'; export const four = twice(2)" },
    "import { four } from './a'; export function twice(n: number) { return n * 2 }; export default four",
    4,
  ],
  [
    'exports that are passed on, types among them',
    {
      'ui/index.ts': "export * from './more'; export * as a from './a'; export { Size } from './a'",
      'ui/more.ts': "export * from './a'; export * from 'redux'",
      'ui/a.ts': 'export type Size = 1; export const one = 1; export default 0',
    },
    "import { one, a, compose } from './ui'; export default [one, a.default, compose.name]",
    [1, 0, 'compose'],
  ],
  [
    'CommonJS, and require',
    { 'a.js': "module.exports = { b: require('./b.json').b }", 'b.json': '{ "b": 7 }' },
    "import { b } from './a'; export default [b, require('./a').b]",
    [7, 7],
  ],
  [
    'imports that are put together',
    { 'de/a.js': 'export default 1', 'de/b.svg': '<b/>' },
    "const [a, b] = 'ab'; export default [(await import(`./de/${a}.js`)).default, new URL(`./de/${b}.svg`, import.meta.url).href]",
    [1, 'data:image/svg+xml,%3Cb%2F%3E'],
  ],
  [
    'import.meta.glob',
    { 'p/a.js': 'export default 1', 'p/q/b.js': 'export default 2', 'p/c.md': 'c' },
    `const lazy = import.meta.glob(['./p/**/*.js', '!**/a.js'])
    export default [Object.keys(lazy), (await lazy['./p/q/b.js']()).default,
      import.meta.glob('./p/*.md', { eager: true, query: '?raw', import: 'default' })]`,
    [['./p/q/b.js'], 2, { './p/c.md': 'c' }],
  ],
  [
    'process.env, and a library’s package.json',
    { '.env.development': 'VUE_APP_A=b' },
    "import { name } from 'react/package.json'; export default [process.env.VUE_APP_A, process.env.NODE_ENV, name]",
    ['b', 'development', 'react'],
  ],
  [
    'an alias from the settings',
    { 'jsconfig.json': '{ "paths": { "lib/*": ["./code/*"] } }', 'code/a.js': 'export default 8' },
    "export { default } from 'lib/a'",
    8,
  ],
  [
    'two CSS Modules of one name',
    { 'a/x.module.css': '.y { top: 0 }', 'b/x.module.css': '.y { top: 1px }' },
    "import a from './a/x.module.css'; import { y } from './b/x.module.css'; export default [a.y, y]",
    ['x_y', 'x_1_0_y'],
  ],
])('runs %s', async (_kind, files, main, expected) => {
  expect((await run(await programOf({ 'main.ts': main, ...files }))).default).toEqual(expected)
})

it.each([
  [['App.js', 'styles.css'], 'App.js', 'component'],
  [['src/App.tsx', 'src/main.tsx'], 'src/main.tsx', 'main'],
  [['App.tsx', 'index.ts'], 'App.tsx', 'component'],
  [['index.js'], 'index.js', 'main'],
  [['a.test.ts'], 'a.test.ts', 'tests'],
])('starts %j at %s', async (names, entry, kind) => {
  const program = await programOf(Object.fromEntries(names.map((name) => [name, ''])))
  expect(program).toMatchObject({ entry, kind, files: expect.arrayContaining([entry]) })
})

it('takes the markup, styles and scripts of an index.html', async () => {
  const { html, css, files } = await programOf({
    'index.html':
      '<head><link rel="stylesheet" href="a.css"><style>b { top: 0 }</style></head>\n<body><main id="x"></main><script type="module" src="/src/go.js"></script></body>',
    'a.css': 'a { background: url(./dot.svg) }',
    'dot.svg': '<svg/>',
    'src/go.js': '',
  })
  expect(html).toBe('<main id="x"></main>')
  expect(css).toMatch(/url\("?data:image\/svg.*top: 0/s)
  expect(files).toContain('src/go.js')
})

it('gives the constants that the settings define, and names one that only running them could', async () => {
  const files = {
    'main.js': '',
    'package.json': '{ "version": "1.2.3" }',
    'vite.config.js': `export default { define: {
      __NAME__: JSON.stringify('Shop'), __IS_NEW__: true, __QUOTED__: '"a"',
      __VERSION__: JSON.stringify(pkg.version), __BUILT__: Date.now(), 'process.env': {} } }`,
  }
  const { program, absent } = await compile('react', files, { allowsAbsent: true })
  expect(program.globals).toEqual({
    __NAME__: 'Shop',
    __IS_NEW__: true,
    __QUOTED__: 'a',
    __VERSION__: '1.2.3',
    __BUILT__: '',
  })
  expect(absent).toEqual(['__BUILT__'])
})

describe('after an edit', () => {
  const files = {
    'main.js': "import './a.css'; import { n } from './n'; export default n",
    'n.js': 'export const n = 1',
    'a.css': '@import "./b.css";',
    'b.css': 'p { top: 1px }',
  }

  it('compiles only what changed, and what that goes into', async () => {
    const tools = { transform: vi.fn(esbuild.transform), build: vi.fn(esbuild.build) }
    const bundler = createBundler({ esbuild: tools })
    async function edit(changes) {
      vi.clearAllMocks()
      const { program } = await bundler.compile('react', Object.assign(files, changes))
      const calls = [tools.transform, tools.build].map(({ mock }) => mock.calls.length)
      return [(await run(program)).default, /top: (\w+)/.exec(program.css)[1], ...calls]
    }
    await edit({})
    expect(await edit({ 'n.js': 'export const n = 2' })).toEqual([2, '1px', 1, 0])
    expect(await edit({ 'b.css': 'p { top: 2px }' })).toEqual([2, '2px', 0, 1])
    expect(await edit({ 'n.ts': 'export const n = 3' })).toEqual([3, '2px', 1, 0])
    const { problem } = await bundler.compile('react', { ...files, 'n.ts': '' })
    expect(problem).toMatchObject({ file: 'main.js', message: '“n.ts” has no export named “n”.' })
  })
})

it('names all that is absent, where that is allowed, and builds the rest', async () => {
  const files = {
    'package.json': '{}',
    'index.html':
      '<script src="./base.js"></script><script src="//cdn.test/a.js"></script><script src="/main.js"></script>',
    'main.js':
      "import '../node_modules/kit/a.css'; import '@ui/toast/b'; import './a.scss'; import './b.scss'; import './gone.png'",
    'a.scss': '@use "bulma"; p { top: bulma.$gap }',
    'b.scss': '@import "reset/all"; @tailwind base; b { top: 0 }',
  }
  const { absent, program } = await compile('react', files, { allowsAbsent: true })
  expect(absent.join(' ')).toBe(
    './base.js ./gone.png //cdn.test/a.js @ui/toast bulma kit reset tailwindcss',
  )
  expect(program.css).toMatch(/b {\s*top: 0/)
})

describe('a single-file component', () => {
  it('may keep each block in a file of its own', async () => {
    const program = await programOf({
      'App.vue':
        '<template src="./p/a.html" /><script src="./p/a.ts" /><style scoped src="./p/a.sass" />',
      'p/a.html': '<img src="./dot.svg" :alt="word">',
      'p/a.ts': "export default { data: () => ({ word: 'dot' }) }",
      'p/a.sass': '@use "@/theme"\nimg\n  top: theme.$gap',
      '_theme.scss': '$gap: 3px;',
      'p/dot.svg': '<svg/>',
    })
    const [{ createSSRApp }, { renderToString }] = [
      await import('vue'),
      await import('vue/server-renderer'),
    ]
    const html = await renderToString(createSSRApp((await run(program)).default))
    const [, scope] = /^<img src="data:image\/svg[^"]*" alt="dot" (data-v-\w+)>$/.exec(html)
    expect(program.css).toMatch(new RegExp(`img\\[${scope}\\] {\\s*top: 3px`))
  })

  it('may use the names of generated code', async () => {
    const App =
      '<script>const render = 1, _sfc_main = 2, _sfc_render = 3\nexport default { sum: render + _sfc_main + _sfc_render }</script><template><p /></template>'
    expect((await run(await programOf({ 'App.vue': App }))).default.sum).toBe(6)
  })

  it('follows an edit to a type that its props are imported from', async () => {
    const App = sfc("import type { Props } from '@/types'\ndefineProps<Props>()")
    for (const prop of ['first', 'second']) {
      const files = {
        'src/App.vue': App,
        'src/types.ts': `export interface Props { ${prop}: string }`,
      }
      const output = await readable('vue', files, (await programOf(files)).files)
      expect(output['src/App.vue']).toContain(`${prop}: { type: String`)
    }
  })
})

it('knows which exports of a library the code may use', async () => {
  const program = await programOf({
    'App.jsx': "import { memo } from 'react'\nimport * as r from 'redux'\nexport default [memo, r]",
  })
  const asked = [['react', 'memo'], ['react', 'useState'], ['redux', 'compose'], ['clsx']]
  expect(asked.map((args) => hasImport(program, ...args))).toEqual([true, false, true, false])
})

it('takes the other side’s replies only where it has none', async () => {
  const options = { fallbackReplies: '{ "/theirs": 1 }' }
  const addresses = async (files) =>
    (await programOf({ 'App.js': '', ...files }, options)).replies.map(({ address }) => address)
  expect(await addresses({})).toEqual(['/theirs'])
  expect(await addresses({ 'replies.json': '{ "get /own": 1 }', 'public/a.json': '1' })).toEqual([
    '/own',
    '/a.json',
  ])
})

it.each([
  'while (true);',
  'for (;;) {}',
  'do await 1; while (true)',
  'outer: for (;;) for (const a of [1]) continue outer',
  'const f = () => () => ({ a: 1 }); for (;;) f()()',
  'for (;;) try { while (true) {} } catch {}',
  'class A { get a() { return 1 } }; while (new A().a) if (0) ; else ;',
])('the guard gets a turn in %s', async (source) => {
  let calls = 0
  const guard = () => {
    if (++calls > 100) throw new Error('Stopped')
  }
  await expect(run(await programOf({ 'main.js': source }), guard)).rejects.toThrow('Stopped')
})

describe('React Compiler', () => {
  const files = {
    'App.tsx': `import { useRef } from 'react'
export const Gauge = ({ size }: { size: number }) => {
  const last = useRef(size)
  return <p>{last.current}</p>
}
export default function App({ size }: { size: number }) {
  return <Gauge size={size} />
}`,
  }

  it('caches what it can, and says why it skips the rest', async () => {
    const { program, skipped } = await compile('react', files, { usesCompiler: true })
    expect(skipped).toEqual([
      { component: 'Gauge', file: 'App.tsx', line: 4, reason: expect.stringContaining('ref') },
    ])
    const output = await readable('react', files, program.files, { usesCompiler: true })
    expect(output['App.tsx']).toContain('$[0] !== size')
  })

  it('runs only when it is on, or where a function asks for it', async () => {
    const isUsed = async (source) =>
      hasImport(await programOf({ 'App.tsx': source }), 'react/compiler-runtime')
    expect(await isUsed(files['App.tsx'])).toBe(false)
    expect(await isUsed(files['App.tsx'].replace('return <Gauge', '"use memo"; $&'))).toBe(true)
  })
})
