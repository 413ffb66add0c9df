import { strToU8, zipSync } from 'fflate'
import { describe, expect, it } from 'vitest'
import { fileNameProblem } from '../../shared/sandbox/project/new-name'
import { bringIn } from '../../shared/sandbox/project/incoming'
import { viteProject, zipFiles } from '../../shared/sandbox/project/outgoing'
import { decodeShare, encodeShare } from '../../shared/sandbox/share'
import { compile } from '../../tooling/lessons/compile'

const chosen = (files) =>
  Object.entries(files).map(([path, content]) => ({ path, content: new Blob([content]) }))
const MINE = { 'App.tsx': 'mine', 'keep.ts': 'kept' }
const bring = (files, current = MINE) => bringIn('react', current, chosen(files))

describe('bringing code in', () => {
  const text = 'const é = "🙂"\nlet b\n'

  it.each([
    ['a byte-order mark', `\ufeff${text}`],
    ['CRLF', text.replaceAll('\n', '\r\n')],
    ['UTF-16', Buffer.from(`\ufeff${text}`, 'utf16le')],
    ['big-endian UTF-16 with no mark', Buffer.from(text, 'utf16le').swap16()],
  ])('reads a file saved with %s', async (_how, content) => {
    expect((await bring({ 'a.ts': content })).files).toEqual({ ...MINE, 'a.ts': text })
  })

  it('lets a project’s folder replace the code, without what its tools made', async () => {
    const { files, skipped } = await bring({
      'build/src/App.jsx': 'a',
      'build/src/build/step.ts': 'b',
      'build/src/license.ts': 'c',
      'build/node_modules/x/index.js': Buffer.alloc(1e6),
      'build/dist/index.html': '',
      'build/.git/config.json': '',
      'build/.env.local': '',
      'build/package-lock.json': '',
      'build/vite.config.ts': '',
      'build/clip.mp4': '',
    })
    expect(files).toEqual({ 'src/App.jsx': 'a', 'src/build/step.ts': 'b', 'src/license.ts': 'c' })
    expect(skipped).toEqual(['build/clip.mp4'])
  })

  it('adds loose files and parts of a project to the code that is there', async () => {
    expect((await bring({ 'App.js': 'new' })).files).toEqual({ 'App.js': 'new', 'keep.ts': 'kept' })
    expect((await bring({ 'ui/index.ts': 'a' })).files).toEqual({ ...MINE, 'ui/index.ts': 'a' })
    expect((await bring({ 'App.tsx': 'new' }, { 'src/App.tsx': '' })).files).toEqual({
      'src/App.tsx': 'new',
    })
  })

  it.each([
    [{ 'a.ts': Buffer.from('\n"é"', 'latin1') }, /a\.ts could not be read\. Line 2/],
    [{ 'a.png': Buffer.alloc(3e6), 'b.png': Buffer.alloc(25e5) }, /5 MB.*a\.png \(3,000 kB\)/],
    [{ 'a.ts': ' '.repeat(2e6) }, /2 MB.*a\.ts \(2,000 kB\)/],
    [Object.fromEntries(Array.from({ length: 999 }, (_, n) => [`${n}.ts`, ''])), /1,001 files/],
    [{ 'a.zip': zipSync({ 'big.ts': new Uint8Array(6e6) }) }, /big\.ts \(6,000 kB\)/],
    [{ 'a.zip': zipSync({ '../a.ts': strToU8('') }) }, /cannot be a file’s name/],
    [{ 'a.zip': 'text' }, /not a zip/],
    [{ 'app/App.vue': '', 'app/main.ts': '' }, /on the Vue side/],
    [{ 'a.pdf': '' }, /no script/],
  ])('refuses case %#, and names the cause', async (files, cause) => {
    await expect(bring(files)).rejects.toThrow(cause)
  })
})

it('keeps every byte of an image through a link and a zip', async () => {
  const bytes = Uint8Array.from({ length: 256 }, (_, index) => index)
  const { files } = await bring({ 'img/dot.png': bytes }, { 'App.tsx': "import './img/dot.png'" })
  const { react } = await decodeShare(await encodeShare({ vue: {}, react: files }))
  const back = await bring({ 'app.zip': zipFiles('app', viteProject('react', react)) })
  expect(back.files['src/img/dot.png']).toBe(
    `data:image/png;base64,${Buffer.from(bytes).toString('base64')}`,
  )
})

describe('the Vite project', () => {
  it.each([
    ['vue', { 'App.vue': '<template><p /></template>' }],
    ['react', { 'App.js': 'export function App() { return <p /> }', 'styles.css': 'p { top: 0 }' }],
    [
      'react',
      {
        'src/index.js': 'document.getElementById("x")',
        'public/index.html': '<body><p id="x"></p></body>',
      },
    ],
  ])('has a page that reaches all of the code, case %#', async (framework, files) => {
    const { program } = await compile(framework, viteProject(framework, files))
    const sources = Object.keys(files).filter((path) => !path.startsWith('public/'))
    expect(program.entry).toBe('index.html')
    expect(program.files).toEqual(
      expect.arrayContaining(sources.map((path) => path.replace(/^(src\/)?/, 'src/'))),
    )
  })

  it('depends on what the code uses, and on nothing else', () => {
    const App = `<script setup>import { z } from 'zod'; import { toTypedSchema } from '@vee-validate/zod'</script><style lang="scss"></style>`
    const { dependencies, devDependencies } = JSON.parse(
      viteProject('vue', { 'App.vue': App })['package.json'],
    )
    expect(Object.keys(dependencies).join(' ')).toBe(
      '@vee-validate/zod @vue/devtools-api pinia vee-validate vue zod',
    )
    expect(dependencies.zod).toMatch(/^3\./)
    expect(Object.keys(devDependencies)).toEqual(['@vitejs/plugin-vue', 'sass', 'vite'])
  })
})

it.each([
  ['ui/Card.tsx', null],
  ['../a.ts', 'Write a name'],
  ['a//b.ts', 'Write a name'],
  ['Card.vue', 'End the name'],
  ['app.tsx', 'already a file named App.tsx'],
])('judges the new name %s', (name, problem) => {
  expect(fileNameProblem(name, 'react', MINE)).toEqual(problem && expect.stringContaining(problem))
})

describe('files land where their imports look for them', () => {
  const LIST = "import a from '@/stores/contacts'\nimport b from './parts/Row.tsx'"
  const added = async (files, current) => (await bring(files, current)).added.sort()

  it('takes a chosen folder for what @/ stands for', async () => {
    const folder = { 'crm/List.tsx': LIST, 'crm/stores/contacts.js': '', 'crm/parts/Row.tsx': '' }
    expect(await added(folder)).toEqual(['List.tsx', 'parts/Row.tsx', 'stores/contacts.js'])
  })

  it('gives loose files their folders back', async () => {
    const loose = { 'List.tsx': LIST, 'contacts.js': '', 'Row.tsx': "import '../stores/contacts'" }
    expect(await added(loose)).toEqual(['List.tsx', 'parts/Row.tsx', 'stores/contacts.js'])
    expect(await added(loose, { 'src/App.tsx': '' })).toContain('src/stores/contacts.js')
  })

  it('moves nothing that would mend nothing', async () => {
    expect(await added({ 'ui/List.tsx': LIST })).toEqual(['ui/List.tsx'])
    const mine = { ...MINE, 'stores/contacts.js': '' }
    expect(await added({ 'List.tsx': LIST, 'contacts.js': '' }, mine)).toContain('contacts.js')
  })
})
