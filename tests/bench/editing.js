import { mkdtempSync, readFileSync, rmSync, writeFileSync } from 'node:fs'
import { join, resolve } from 'node:path'
import react from '@vitejs/plugin-react'
import vue from '@vitejs/plugin-vue'
import { createServer } from 'vite'
import { median, printTable } from './report.js'

const SLUG = 'snapshots-and-batching'
const SIDES = ['Vue', 'React']
const APP = { Vue: 'App.vue', React: 'App.tsx' }
const MAIN = {
  Vue: `import { createApp } from 'vue'; import App from './App.vue'; createApp(App).mount('#app')`,
  React: `import { createElement } from 'react'; import { createRoot } from 'react-dom/client'
    import App from './App.tsx'; createRoot(document.querySelector('#app')).render(createElement(App))`,
}

const editor = (page, side) => page.getByRole('textbox', { name: `${side} code` })
const editButton = (page, side) =>
  page.getByRole('region', { name: side, exact: true }).getByRole('button', { name: 'Edit' })

/** Runs in the page: from the next event of a type until a new frame takes the preview's title. */
function timeNextPreview([side, type]) {
  window.nextPreview = new Promise((done) => {
    let start
    addEventListener(type, (event) => (start = event.timeStamp), { capture: true, once: true })
    new MutationObserver((changes, observer) => {
      if (!changes.some(({ target }) => target.title === `${side} preview`)) return
      observer.disconnect()
      done(performance.now() - start)
    }).observe(document, { subtree: true, attributeFilter: ['title'] })
  })
}

/** The first keys warm the tools up, and are not counted. */
async function timeKeys(page, side, rounds) {
  await editor(page, side).press('ControlOrMeta+End')
  await page.keyboard.insertText(side === 'Vue' ? '<!---->' : '// ')
  if (side === 'Vue') for (let step = 0; step < 3; step++) await page.keyboard.press('ArrowLeft')
  await page.waitForTimeout(4000)
  const samples = []
  for (let round = -3; round < rounds; round++) {
    await page.evaluate(timeNextPreview, [side, 'keydown'])
    await page.keyboard.type('1')
    const time = await page.evaluate(() => window.nextPreview)
    if (round >= 0) samples.push(time)
    await page.waitForTimeout(700)
  }
  return samples
}

/** From writing the same lesson's file, with one more character shown, until Vite's page shows it. */
async function timeVite(browser, side, rounds) {
  // Inside the project, for its packages, and outside node_modules, which Vite does not watch.
  const root = mkdtempSync(resolve('tests/bench/vite-'))
  const source = readFileSync(`src-${side.toLowerCase()}/lessons/${SLUG}/${APP[side]}`, 'utf8')
  const write = (mark) =>
    writeFileSync(join(root, APP[side]), source.replace('Count:', `Count${mark}:`))
  write('')
  writeFileSync(
    join(root, 'index.html'),
    `<div id="app"></div><script type="module">${MAIN[side]}</script>`,
  )
  // A build earlier in this process has set it to production, which turns hot reloading off.
  process.env.NODE_ENV = 'development'
  const plugins = [side === 'Vue' ? vue() : react()]
  const server = await createServer({
    root,
    plugins,
    configFile: false,
    cacheDir: join(root, '.vite'),
    logLevel: 'silent',
  })
  const page = await browser.newPage()
  const samples = []
  try {
    await page.goto((await server.listen()).resolvedUrls.local[0], { waitUntil: 'networkidle' })
    await page.getByText('Count').first().waitFor()
    for (let round = -3; round < rounds; round++) {
      await page.waitForTimeout(700)
      await page.evaluate(() => {
        const changes = { subtree: true, childList: true, characterData: true }
        window.changed = new Promise((done) =>
          new MutationObserver(() => done(Date.now())).observe(document.body, changes),
        )
      })
      const start = Date.now()
      write(round)
      // Now and then Vite reloads the whole page, and that round is no hot reload.
      const end = await page.evaluate(() => window.changed).catch(() => undefined)
      if (round >= 0 && end) samples.push(end - start)
    }
    if (samples.length === 0) throw new Error(`Vite made no hot reload of the ${side} file.`)
    return samples
  } finally {
    await page.close()
    await server.close()
    rmSync(root, { recursive: true })
  }
}

async function benchWarm(browser, site, rounds) {
  const rows = []
  for (const side of SIDES) {
    const page = await browser.newPage()
    await page.goto(`${site}#/lessons/${SLUG}`)
    await editButton(page, side).click()
    const samples = await timeKeys(page, side, rounds)
    await page.close()
    rows.push([
      side,
      median(samples),
      Math.max(...samples),
      median(await timeVite(browser, side, rounds)),
    ])
  }
  printTable(
    'From the last key to the new preview',
    ['', 'median ms', 'slowest', 'Vite’s hot reload, from saving'],
    rows,
  )
}

async function benchFirstEdit(browser, site) {
  const rows = []
  for (const side of SIDES) {
    const samples = []
    for (let round = 0; round < 3; round++) {
      const page = await browser.newPage()
      await page.goto(`${site}#/lessons/${SLUG}`, { waitUntil: 'networkidle' })
      const network = await page.context().newCDPSession(page)
      await network.send('Network.enable')
      const throughput = 20e6 / 8
      await network.send('Network.emulateNetworkConditions', {
        offline: false,
        latency: 20,
        downloadThroughput: throughput,
        uploadThroughput: throughput,
      })
      await page.evaluate(timeNextPreview, [side, 'click'])
      await editButton(page, side).click()
      samples.push(await page.evaluate(() => window.nextPreview))
      await page.close()
    }
    rows.push([side, median(samples)])
  }
  printTable(
    'From pressing Edit to the first compiled preview, at 20 Mbit/s',
    ['', 'median ms'],
    rows,
  )
}

/** Runs in the page: from the next key until the list of type errors names a variable. */
function timeTypeError(name) {
  window.nextError = new Promise((done) => {
    let start
    addEventListener('keydown', (event) => (start = event.timeStamp), { capture: true, once: true })
    new MutationObserver((_, observer) => {
      const list = document.querySelector('[aria-label="Type errors"]')
      if (!list?.textContent.includes(`'${name}'`)) return
      observer.disconnect()
      done(performance.now() - start)
    }).observe(document, { subtree: true, childList: true, characterData: true })
  })
}

/** From each key to the frame after it, while every tool is at work. */
async function timeTyping(page) {
  await page.evaluate(() => {
    window.keyTimes = []
    addEventListener(
      'keydown',
      ({ timeStamp }) =>
        requestAnimationFrame(() => window.keyTimes.push(performance.now() - timeStamp)),
      { capture: true },
    )
  })
  await page.keyboard.type(' + [1, 2].map((item) => Math.max(item, 3)).length', { delay: 120 })
  return page.evaluate(() => window.keyTimes)
}

async function benchTypes(browser, site, rounds) {
  const page = await browser.newPage()
  await page.goto(`${site}#/lessons/${SLUG}`)
  await editButton(page, 'React').click()
  await editor(page, 'React').press('ControlOrMeta+End')
  let name = 'missing'
  await page.keyboard.insertText(`export const read = () => ${name}`)
  await page.getByRole('list', { name: 'Type errors' }).waitFor()
  const errors = []
  for (let round = -3; round < rounds; round++) {
    await page.waitForTimeout(700)
    await page.evaluate(timeTypeError, (name += 'x'))
    await page.keyboard.type('x')
    const time = await page.evaluate(() => window.nextError)
    if (round >= 0) errors.push(time)
  }
  const keys = await timeTyping(page)
  await page.close()
  const row = (label, samples) => [label, median(samples), Math.max(...samples)]
  printTable(
    'From a key, with TypeScript warm',
    ['', 'median ms', 'slowest'],
    [row('To its type error', errors), row('To the next frame', keys)],
  )
}

/** An app of about a kilobyte for each component, each in a file of its own. */
function project(side, size) {
  const names = Array.from({ length: size }, (_, index) => `Part${index}`)
  const logic = Array.from(
    { length: 16 },
    (_, n) => `const f${n} = (a: number) => [a, ${n}].map((b) => b + 1).join()`,
  ).join('\n')
  const extension = side === 'Vue' ? '.vue' : '.tsx'
  const wrap = (script, markup) =>
    side === 'Vue'
      ? `<script setup lang="ts">\n${script}\n</script>\n<template>${markup}</template>\n`
      : `${script}\nexport default function Part() {\n  return <>${markup}</>\n}\n`
  const imports = names.map((name) => `import ${name} from './${name}${extension}'`).join('\n')
  return Object.fromEntries([
    [APP[side], wrap(imports, names.map((name) => `<${name} />`).join('\n'))],
    ...names.map((name) => [name + extension, wrap(logic, `<p>${name}</p>`)]),
  ])
}

async function benchGrowth(browser, site, rounds) {
  const rows = []
  for (const side of SIDES) {
    const times = []
    for (const size of [17, 170]) {
      const page = await browser.newPage()
      const draft = JSON.stringify({ files: project(side, size), earlier: [] })
      await page.goto(`${site}#/lessons`)
      await page.evaluate(
        ([key, value]) => localStorage.setItem(key, value),
        [`tandem:v1:draft:playground/${side.toLowerCase()}`, draft],
      )
      await page.goto('about:blank')
      await page.goto(`${site}#/playground`)
      times.push(median(await timeKeys(page, side, Math.min(rounds, 5))))
      await page.close()
    }
    rows.push([side, ...times, times[1] / times[0]])
  }
  printTable(
    'From the last key to the new preview, as the code grows',
    ['', '18 files, ms', '171 files, ms', 'ratio'],
    rows,
  )
}

export async function benchEditing(browser, site, rounds) {
  await benchWarm(browser, site, rounds)
  await benchTypes(browser, site, rounds)
  await benchFirstEdit(browser, site)
  await benchGrowth(browser, site, rounds)
}
