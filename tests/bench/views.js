import { gzipSync } from 'node:zlib'
import { median, printTable } from './report.js'

const VIEWS = {
  'Vue page': 'src-vue/index.html',
  'React page': 'src-react/index.html',
  Compare: '#/',
  'Compare, Source tab': '#/?source=TaskItem',
  'Lesson list': '#/lessons',
  'A lesson': '#/lessons/snapshots-and-batching',
  'An exercise': '#/lessons/snapshots-and-batching/exercise',
  Playground: '#/playground',
}

export async function benchSizes(browser, site) {
  const rows = []
  for (const [name, path] of Object.entries(VIEWS)) {
    const page = await browser.newPage()
    const scripts = new Set()
    page
      .context()
      .on('request', (request) => /\.js$/.test(request.url()) && scripts.add(request.url()))
    await page.goto(site + path, { waitUntil: 'networkidle' })
    const bodies = await Promise.all(
      [...scripts].map(async (url) => (await fetch(url)).arrayBuffer()),
    )
    rows.push([name, bodies.reduce((bytes, body) => bytes + gzipSync(body).length, 0) / 1000])
    await page.close()
  }
  printTable('JavaScript on a first visit', ['', 'kB, gzipped'], rows)
}

/** Runs in the page: from the last input event until a new frame takes the preview's title. */
function timeNextPreview(side) {
  window.nextPreview = new Promise((done) => {
    let typedAt
    addEventListener('input', (event) => (typedAt = event.timeStamp), { capture: true, once: true })
    new MutationObserver((changes, observer) => {
      if (!changes.some(({ target }) => target.title === `${side} preview`)) return
      observer.disconnect()
      done(performance.now() - typedAt)
    }).observe(document, { subtree: true, attributeFilter: ['title'] })
  })
}

export async function benchEditing(browser, site, rounds) {
  const page = await browser.newPage()
  await page.goto(`${site}#/lessons/snapshots-and-batching`)
  const rows = []
  for (const side of ['Vue', 'React']) {
    await page
      .getByRole('region', { name: side, exact: true })
      .getByRole('button', { name: 'Edit' })
      .click()
    await page.getByRole('textbox', { name: `${side} code` }).press('ControlOrMeta+End')
    await page.waitForTimeout(2000)
    const samples = []
    for (let round = 0; round < rounds; round++) {
      await page.evaluate(timeNextPreview, side)
      await page.keyboard.type(' ')
      samples.push(await page.evaluate(() => window.nextPreview))
      await page.waitForTimeout(700)
    }
    rows.push([side, median(samples), Math.max(...samples)])
  }
  await page.close()
  printTable('From the last key to the new preview', ['', 'median ms', 'slowest'], rows)
}
