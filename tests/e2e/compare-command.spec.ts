import { execFile } from 'node:child_process'
import { mkdirSync, readdirSync, readFileSync, writeFileSync } from 'node:fs'
import { join, resolve } from 'node:path'
import { pathToFileURL } from 'node:url'
import { expect, test } from '@playwright/test'
import { browserEnv, compare, listen, startCompare } from './support/compare-command'
import { startServer } from './support/process'

// Each starts a browser of its own, and is bounded by its steps.
test.describe.configure({ timeout: 240_000 })

const writesIn = ({ seen }) => seen.filter((line) => !line.startsWith('GET'))

test('the two task managers show no difference', async () => {
  const { url, stop } = await startServer('node lib/tandem.js --port 0')
  // Each page names its own framework, and has that framework's colour.
  const branding = ['--ignore', 'title, h1, nav[aria-label="Tandem"]', '--skip', 'colour']
  const { status, stdout } = await compare(
    `${url}src-vue/`,
    `${url}src-react/`,
    ...branding,
    '--steps',
    46,
    '--json',
  )
  stop()
  const { differences, covered } = JSON.parse(stdout)
  expect({ status, differences }).toEqual({ status: 0, differences: [] })
  expect(covered.controls).toBeGreaterThan(15)
})

test('it reports each difference, with pictures and a test, and no secret', async ({ page }, {
  outputDir,
}) => {
  const shop = (isPort) => `<title>Shop</title>
<p id="who"></p>
<form><input type="password" aria-label="Password" value="${isPort ? 'prefilled-b' : 'prefilled-a'}" readonly></form>
<button id="go">Order</button> <output id="out"></output>
<script>
who.textContent = ${isPort ? "'Hello ' + document.cookie" : "'<img src=x>'"}
go.onclick = () => {
  for (let n = 0; n < ${isPort ? 2 : 1}; n++) fetch('/orders', { method: 'POST', body: '{}' }).then((reply) => reply.text()).then((text) => (out.textContent = text))
}
</script>`
  const [original, port, report] = ['original', 'port', 'report'].map((name) =>
    join(outputDir, name),
  )
  for (const folder of [original, port]) {
    mkdirSync(folder, { recursive: true })
    writeFileSync(join(folder, 'index.html'), shop(folder === port))
  }
  const state = join(outputDir, 'state.json')
  writeFileSync(
    state,
    JSON.stringify({ cookies: [{ name: 'id', value: 'biscuit-77', domain: 'shop.test' }] }),
  )

  const { status, stdout } = await compare(
    original,
    port,
    '--steps',
    6,
    '--storage-state',
    state,
    '--report',
    report,
  )
  expect(status).toBe(1)
  expect(stdout).toMatch(
    /Difference 1. Text, from the start\n.*“<img src=x>”\n.*“Hello \[secret \d\]”/,
  )
  expect(stdout).toMatch(
    /Difference 2. Request, after 1 step\n {2}1. Click “Order”\n.*\n.*sends POST \/orders again/,
  )
  const written = readdirSync(report).filter((name) => /\.(html|mjs)$/.test(name))
  const everything = stdout + written.map((name) => readFileSync(join(report, name), 'utf8'))
  expect(everything).not.toMatch(/biscuit|prefilled/)

  await page.goto(pathToFileURL(join(report, 'index.html')).href)
  await expect(page.getByText('says “<img src=x>”')).toBeVisible()
  expect(
    await page.locator('img').evaluateAll((all) => all.map((img) => img.naturalWidth)),
  ).toEqual([1280, 1280, 1280, 1280])

  // The second fault is mended, and so its test passes.
  writeFileSync(join(port, 'index.html'), shop(true).replace('n < 2', 'n < 1'))
  const cli = resolve('node_modules/@playwright/test/cli.js')
  const outcome = await new Promise((done) =>
    execFile(
      process.execPath,
      [cli, 'test', '--reporter=json'],
      { cwd: report, env: browserEnv },
      (_, out) => done(JSON.parse(out)),
    ),
  )
  expect(outcome.suites[0].specs.map(({ ok }) => ok)).toEqual([false, true])
})

test('no write reaches a server, and no other site is visited', async () => {
  const elsewhere = await listen(() => 'Elsewhere')
  const api = await listen(
    (_, response) => response.setHeader('Access-Control-Allow-Origin', '*') && [],
  )
  const app = await listen(({ url }, response) =>
    url === '/away'
      ? response.writeHead(302, { Location: elsewhere.url }).end()
      : `<a href="${elsewhere.url}">Out</a> <a href="/away">Redirect</a>
<form method="post"><button>Post</button></form>
<script>
fetch('${api.url}', { headers: { Authorization: 'Bearer 0123456789' } })
fetch('/a', { method: 'DELETE' })
new Worker(URL.createObjectURL(new Blob([\`fetch('\${origin}/b', { method: 'PUT' })\`])))
new WebSocket('ws://' + location.host + '/socket')
function leave() {
  navigator.sendBeacon('/c', 'bye')
  fetch('/d', { method: 'POST', keepalive: true })
  const request = new XMLHttpRequest()
  request.open('POST', '/e')
  request.send()
}
onpagehide = onbeforeunload = document.onvisibilitychange = leave
</script>`,
  )
  const { stdout } = await compare(app.url, app.url, '--steps', 14, '--skip', 'request', '--json')
  expect(JSON.parse(stdout)).toMatchObject({ verdict: 'same', neverReached: { controls: [] } })
  expect(new Set(app.seen)).toEqual(new Set(['GET /', 'GET /away']))
  expect(new Set(api.seen)).toEqual(new Set(['GET /']))
  expect(elsewhere.seen).toEqual([])
})

test('with writes allowed, a server sees each once, and the port hears the same', async () => {
  const notes = []
  const app = await listen(({ method, url }, _response, body) => {
    if (method === 'POST') notes.push(body)
    return url === '/notes'
      ? notes
      : `<button id="add">Add</button> <p id="out"></p><script>
const load = async () => (out.textContent = (await (await fetch('/notes')).json()).length + ' notes')
add.onclick = () => fetch('/notes', { method: 'POST', body: 'note' }).then(load)
load()
</script>`
  })
  const { stdout } = await compare(
    `${app.url}a/`,
    `${app.url}b/`,
    '--steps',
    8,
    '--allow-writes',
    '--json',
  )
  const { verdict, covered, leftOut } = JSON.parse(stdout)
  expect({ verdict, leftOut }).toEqual({ verdict: 'same', leftOut: [] })
  expect(covered.gestures).toBeGreaterThan(1)
  expect(writesIn(app)).toHaveLength(covered.gestures)
})

test('a port whose server loses a route on reloading is a difference', async () => {
  const page = `<a href="/feed.xml">Feed</a> <button onclick="history.pushState(0, '', '/cart')">Cart</button>`
  const serve = (hasFallback) =>
    listen(({ url }, response) => {
      if (url === '/feed.xml') return response.setHeader('Content-Type', 'text/xml').end('<feed/>')
      return url === '/' || hasFallback ? page : response.writeHead(404).end()
    })
  const [original, port] = [await serve(true), await serve(false)]
  const { stdout } = await compare(original.url, port.url, '--steps', 10, '--bail', '--json')
  expect(JSON.parse(stdout).differences).toMatchObject([
    { steps: ['Click “Cart”', 'Reload the page'], port: 'gets status 404 for /cart' },
  ])
})

test('an app that is not there, or a missing browser, is told as that', async () => {
  const broken = await listen((_, response) => response.writeHead(503).end('Down'))
  expect(await compare(broken.url, broken.url)).toMatchObject({
    status: 2,
    stderr: expect.stringContaining(`The original, ${broken.url}, gets status 503 for /.`),
  })
  expect(
    await startCompare([broken.url, broken.url], { CHROME_PATH: 'nowhere' }).ended,
  ).toMatchObject({
    status: 2,
    stderr: expect.stringContaining('Set it to Chrome, Chromium or Edge'),
  })
})

test('a page that hangs ends with the budget', async () => {
  const app = await listen(() => '<script>for (;;);</script>')
  expect(await compare(app.url, app.url, '--time', 4)).toMatchObject({
    status: 2,
    stderr: expect.stringMatching(/did not load/),
  })
})

test('Ctrl+C leaves no browser behind', async () => {
  test.skip(process.platform !== 'linux', 'It finds the browser through /proc.')
  let reached
  const isLoading = new Promise((resolve) => (reached = resolve))
  const app = await listen(() => reached())
  const { child, ended } = startCompare([app.url, app.url, '--time', 600])
  await isLoading
  const browser = Number(readFileSync(`/proc/${child.pid}/task/${child.pid}/children`, 'utf8'))
  expect(browser).toBeGreaterThan(0)
  child.kill('SIGINT')
  expect((await ended).status).toBe(130)
  expect(() => process.kill(browser, 0)).toThrow('ESRCH')
})
