import { execSync, spawnSync } from 'node:child_process'
import { mkdtempSync, readdirSync, readFileSync, rmSync, statSync, writeFileSync } from 'node:fs'
import { get } from 'node:http'
import { tmpdir } from 'node:os'
import { join, resolve } from 'node:path'
import { browserEnv } from './support/compare-command'
import { startServer } from './support/process'
import { expect, region, test, titles } from './support/site'

test.describe.configure({ mode: 'serial' })

let cwd
const run = (command) => spawnSync(command, { cwd, shell: true, encoding: 'utf8', env: browserEnv })

function expectTypes(source) {
  writeFileSync(join(cwd, 'use.ts'), source)
  const tsc = resolve('node_modules/typescript/bin/tsc')
  expect(
    run(`node "${tsc}" --noEmit --strict --skipDefaultLibCheck --module nodenext use.ts`),
  ).toMatchObject({
    status: 0,
    stdout: '',
  })
}

test.beforeAll(() => {
  test.setTimeout(180_000)
  cwd = mkdtempSync(join(tmpdir(), 'tandem-package-'))
  // Without scripts: `npm test` has just built it, and other tests are reading that build.
  execSync(`npm pack --ignore-scripts --pack-destination "${cwd}"`, { stdio: 'pipe' })
  const [tarball] = readdirSync(cwd)
  writeFileSync(join(cwd, 'package.json'), '{ "type": "module" }')
  execSync(`npm install --prefer-offline ./${tarball}`, { cwd, stdio: 'pipe' })
})

test.afterAll(() => rmSync(cwd, { recursive: true }))

test('the installed command serves the site on loopback, and nothing beside it', async ({
  page,
}) => {
  const { url, stop } = await startServer('npx tandem --port 0', { cwd })
  try {
    const { hostname, port } = new URL(url)
    expect(hostname).toBe('127.0.0.1')
    await page.goto(url)
    await expect(titles(region(page, 'React'))).toHaveCount(3)

    const statusOf = (path) =>
      new Promise((done) =>
        get({ hostname, port, path }, (response) => done(response.resume().statusCode)),
      )
    expect(await statusOf('/src-vue/')).toBe(200)
    for (const path of [
      '/../package.json',
      '/%2e%2e/package.json',
      '/..%2flib/tasks.js',
      '/%',
      '/%00',
    ]) {
      expect(await statusOf(path), path).toBe(404)
    }
    expect(run(`npx tandem --port ${port}`)).toMatchObject({
      status: 1,
      stderr: expect.stringContaining(`Port ${port} is already in use`),
    })
  } finally {
    stop()
  }
})

test('the site carries the licences of its pages, frames, workers and fonts', () => {
  const text = readFileSync(join(cwd, 'node_modules/vue-react-tandem/dist/licences.txt'), 'utf8')
  for (const name of [
    'react-dom',
    'react-router',
    'esbuild-wasm',
    '@fontsource-variable/jetbrains-mono',
  ])
    expect(text).toMatch(new RegExp(`^== ${name} .*\\n\\n\\S`, 'm'))
})

test('the command explains itself and its mistakes', () => {
  expect(run('npx tandem --version').stdout.trim()).toBe(
    JSON.parse(readFileSync('package.json', 'utf8')).version,
  )
  expect(run('npx tandem --help')).toMatchObject({
    status: 0,
    stdout: expect.stringContaining('--open'),
  })
  expect(run('npx tandem --prot 1')).toMatchObject({
    status: 2,
    stderr: expect.stringContaining('--prot'),
  })
})

test('the library runs in plain Node with no framework installed, and has types', () => {
  const source = `import { selectTotals, taskAdded, tasksReducer } from 'vue-react-tandem/tasks'
console.log(selectTotals(tasksReducer(undefined, taskAdded('Milk'))).active)\n`
  writeFileSync(join(cwd, 'use.js'), source)
  expect(run('node use.js').stdout).toMatch(/^\S*1\S*\n$/)
  expect(
    readdirSync(join(cwd, 'node_modules')).filter((name) => /^(vue|react|pinia|redux)$/.test(name)),
  ).toEqual([])

  expectTypes(`${source}// @ts-expect-error\ntaskAdded(1)\n`)
})

test('the installed command and library translate, and the library has types', () => {
  const component = `<script setup>
import { ref } from 'vue'
const count = ref(0)
</script>
<template><button @click="count++">{{ count }}</button></template>`
  writeFileSync(join(cwd, 'Counter.vue'), component)
  expect(run('npx tandem translate Counter.vue --out react')).toMatchObject({ status: 0 })
  const written = readFileSync(join(cwd, 'react/Counter.tsx'), 'utf8')
  expect(written).toContain('const [count, setCount] = useState(0)')

  const source = `import { translate } from 'vue-react-tandem/translate'
const { files } = await translate({ 'Counter.vue': ${JSON.stringify(component)} })
console.log(files['Counter.tsx'])\n`
  writeFileSync(join(cwd, 'translate.js'), source)
  expect(run('node translate.js').stdout.trim()).toBe(written.trim())
  expectTypes(`${source}// @ts-expect-error\ntranslate(1)\n`)
})

test('the installed command compares, and no other command loads Playwright', () => {
  for (const name of ['old', 'new']) writeFileSync(join(cwd, `${name}.html`), `<p>The ${name} one`)
  expect(
    run('npx tandem compare old.html new.html --steps 1 --bail --report report'),
  ).toMatchObject({
    status: 1,
    stdout: expect.stringContaining('says “The new one”'),
  })
  expect(readdirSync(join(cwd, 'report/support'))).toEqual(['compare-page.js', 'replay.mjs'])
  const entry = readFileSync(join(cwd, 'node_modules/vue-react-tandem/lib/tandem.js'), 'utf8')
  expect(entry).not.toMatch(/playwright|from "\.\/compare/)
})

test('the tarball is under 17 MB', () => {
  const tarball = readdirSync(cwd).find((name) => name.endsWith('.tgz'))
  expect(statSync(join(cwd, tarball)).size).toBeLessThan(17_000_000)
})
