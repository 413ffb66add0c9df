import { gzipSync } from 'node:zlib'
import { printTable } from './report.js'

const VIEWS = {
  'Vue page': 'src-vue/index.html',
  'React page': 'src-react/index.html',
  Compare: '#/',
  'Compare, Source tab': '#/?source=TaskItem',
  'Lesson list': '#/lessons',
  'A lesson': '#/lessons/snapshots-and-batching',
  'A lesson with Redux': '#/lessons/thunks',
  'A lesson with routers': '#/lessons/route-guards',
  'The lesson on server rendering': '#/lessons/server-rendering',
  'The lesson on form libraries': '#/lessons/form-libraries',
  'The lesson on testing': '#/lessons/testing',
  Dictionary: '#/dictionary/ref',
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
      .on('request', (request) => /\.(js|bin)$/.test(request.url()) && scripts.add(request.url()))
    await page.goto(site + path, { waitUntil: 'networkidle' })
    const bodies = await Promise.all(
      [...scripts].map(async (url) => (await fetch(url)).arrayBuffer()),
    )
    rows.push([name, bodies.reduce((bytes, body) => bytes + gzipSync(body).length, 0) / 1000])
    await page.close()
  }
  printTable('JavaScript and WebAssembly on a first visit', ['', 'kB, gzipped'], rows)
}
