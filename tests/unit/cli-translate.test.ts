import {
  existsSync,
  mkdirSync,
  mkdtempSync,
  readdirSync,
  readFileSync,
  rmSync,
  writeFileSync,
} from 'node:fs'
import { tmpdir } from 'node:os'
import { dirname, join } from 'node:path'
import { afterEach, beforeEach, expect, it } from 'vitest'
import { parseTranslateOptions } from '../../tooling/cli/options'
import { runTranslate } from '../../tooling/cli/translate'

const HELLO = '<template>\n  <p>Grüße</p>\n</template>\n'

let root
beforeEach(() => void (root = mkdtempSync(join(tmpdir(), 'tandem-translate-'))))
afterEach(() => rmSync(root, { recursive: true }))

function write(files) {
  for (const [path, content] of Object.entries(files)) {
    mkdirSync(dirname(join(root, path)), { recursive: true })
    writeFileSync(join(root, path), content)
  }
}

async function run(input, options = {}) {
  const lines = []
  const isDone = await runTranslate(
    { input: join(root, input), out: join(root, 'out'), ...options },
    (line) => lines.push(line),
  )
  return { isDone, printed: lines.join('\n') }
}

const output = (path) => readFileSync(join(root, 'out', path), 'utf8')

it('translates a folder, copies its assets, and skips what is not source', async () => {
  write({
    'src/a/Hello.vue': HELLO,
    'src/logo.png': Buffer.from([0, 255]),
    'src/node_modules/x/X.vue': HELLO,
    'src/.git/y.js': '',
  })
  expect((await run('src')).isDone).toBe(true)
  expect(readdirSync(join(root, 'out'), { recursive: true }).sort()).toEqual([
    'a',
    join('a', 'Hello.tsx'),
    'logo.png',
  ])
  expect(readFileSync(join(root, 'out/logo.png'))).toEqual(Buffer.from([0, 255]))
})

it('takes what a single file imports along with it', async () => {
  write({
    'src/pages/Page.vue': `<script setup>\nimport Hello from '@/Hello.vue'\n</script>\n<template><Hello /></template>`,
    'src/Hello.vue': HELLO,
    'src/Other.vue': HELLO,
  })
  await run('src/pages/Page.vue')
  expect(output('pages/Page.tsx')).toContain(`from '@/Hello'`)
  expect(readdirSync(join(root, 'out')).sort()).toEqual(['Hello.tsx', 'pages'])
})

it('takes along a style sheet that a single file brings in with @use', async () => {
  write({
    'src/Page.vue': `${HELLO}<style lang="scss">@use './colours.scss';\np { color: colours.$ink }</style>`,
    'src/colours.scss': '$ink: navy;\n',
  })
  await run('src/Page.vue')
  expect(output('colours.scss')).toBe('$ink: navy;\n')
})

it.each([
  ['a byte-order mark', Buffer.from(`\uFEFF${HELLO}`)],
  ['UTF-16', Buffer.from(`\uFEFF${HELLO}`, 'utf16le')],
  ['CRLF', Buffer.from(HELLO.replaceAll('\n', '\r\n'))],
])('reads a file with %s', async (_, bytes) => {
  write({ 'src/Plain.vue': HELLO, 'src/Saved.vue': bytes })
  await run('src')
  expect(output('Saved.tsx')).toBe(output('Plain.tsx').replace('Plain', 'Saved'))
})

it('prints what needs a person, and carries on past broken files', async () => {
  write({
    'src/A.vue': '<template>\n<p v-glow /></template>',
    'src/B.vue': '<script setup>\n\nconst = 1</script>',
    'src/C.vue': Buffer.from(HELLO, 'latin1'),
  })
  const { isDone, printed } = await run('src')
  expect(isDone).toBe(false)
  expect(printed).toMatch(/A\.vue:2: React has no directives/)
  expect(printed).toMatch(/B\.vue:3: This file does not parse/)
  expect(printed).toMatch(/C\.vue:2: This file could not be read/)
  expect(readdirSync(join(root, 'out'))).toEqual(['A.tsx'])
})

it('writes nothing if a file would be overwritten, unless forced', async () => {
  write({ 'src/A.vue': HELLO, 'src/B.vue': HELLO, 'out/B.tsx': 'mine' })
  await expect(run('src')).rejects.toThrow('--force')
  expect([existsSync(join(root, 'out/A.tsx')), output('B.tsx')]).toEqual([false, 'mine'])
  await run('src', { force: true })
  expect(output('B.tsx')).toContain('Grüße')
})

it('never writes over the folder that it reads', async () => {
  write({ 'src/A.vue': HELLO })
  await expect(run('src', { out: join(root, 'src'), force: true })).rejects.toThrow('being read')
})

it.each([
  [['--out', 'x'], 'Name the file'],
  [['src'], '--out'],
  [['a', 'b', '--out', 'x'], 'not also "b"'],
])('refuses %j', (args, message) => {
  expect(() => parseTranslateOptions(args)).toThrow(message)
})

it('says that a store needs its Provider, unless an app has been given one', async () => {
  const uses = `<script setup>import { useCart } from './cart'\nconst cart = useCart()</script><template>{{ cart.size }}</template>`
  write({
    'src/cart.js':
      "import { defineStore } from 'pinia'\nexport const useCart = defineStore('cart', { state: () => ({ size: 1 }) })",
    'src/Cart.vue': uses,
  })
  expect((await run('src')).printed).toMatch(/store\.ts: Wrap your app/)
  write({ 'src/App.vue': uses })
  expect((await run('src', { force: true })).printed).not.toContain('Wrap your app')
})

it('reads a file whose extension is in capitals', async () => {
  write({ 'src/Loud.VUE': HELLO })
  await run('src')
  expect(output('Loud.tsx')).toContain('Grüße')
})
