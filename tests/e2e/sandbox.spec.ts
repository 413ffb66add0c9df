import { mkdirSync, writeFileSync } from 'node:fs'
import { strFromU8, unzipSync } from 'fflate'
import { component, editor, preview, write } from './support/editor'
import { button, downloadedBy, expect, failOnce, region, test } from './support/site'

test.beforeEach(async ({ page }) => {
  await page.goto('index.html#/playground')
  await expect(preview(page, 'React').getByText('Hello, world')).toBeVisible()
})

test('runaway code is stopped with an explanation, and the draft stays', async ({ page }) => {
  const alert = region(page, 'React').getByRole('alert')
  for (const [code, explanation] of [
    [component('while (true) {}'), /App.tsx, line 3: The code ran for over a second/],
    [component('const f = (): number => f() + 1\nf()'), /line 3: A function kept calling itself/],
    [
      component('const [n, setN] = useState(0)\nuseEffect(() => setN(n + 1))'),
      /An effect sets state on every render/,
    ],
    [
      component('const [n, setN] = useState(0)\nuseEffect(() => void setTimeout(setN, 0, n + 1))'),
      /kept rendering/,
    ],
    [
      component(
        'const [, setNotes] = useState()\nuseEffect(() => void fetch("/api/notes").then(setNotes))',
      ),
      /line 4: Each reply led straight to another request/,
    ],
    [component('for (;;) console.log("again")'), /logged more than 500 lines/],
    [component('const user = {}', '<p>{user}</p>'), /line 4: Objects are not valid/],
    [component('', '<App />'), /a component that renders itself/],
    [`import { ref } from 'vue'\nref()`, /“vue” is not available.*react-redux/],
  ]) {
    await write(page, 'React', code)
    await expect(alert).toHaveText(explanation)
  }
  await write(page, 'React', component('', '<button onClick={() => { for (;;); }}>Hang</button>'))
  await button(preview(page, 'React'), 'Hang')
    .dispatchEvent('click')
    .catch(() => {})
  await expect(alert).toContainText('ran for over a second')
  await expect(editor(page, 'React')).toContainText('Hang')
  await button(page, 'Restart').click()
  await expect(button(preview(page, 'React'), 'Hang')).toBeVisible()
})

test('a run that fails as it starts still shows what it logged', async ({ page }) => {
  await write(page, 'React', 'console.log("Got this far")\nthrow null')
  await expect(region(page, 'React').getByRole('alert')).toContainText('Uncaught null')
  await expect(region(page, 'React').locator('[data-level=log]')).toHaveText(['Got this far'])
})

test('code in a frame reaches neither the page, nor its storage, nor the network', async ({
  page,
  site,
  expectedTrouble,
}) => {
  expectedTrouble.push(/Content Security Policy|Refused to/)
  const target = `${site}probe`
  const answered = []
  page.on('response', (response) => response.url() === target && answered.push(response))

  await write(
    page,
    'React',
    `const attempts = {
  page: () => parent.document.title,
  storage: () => parent.localStorage.length,
  cookies: () => document.cookie,
  database: () => indexedDB.open('x'),
  fetch: () => fetch('${target}'),
  request: () => new Promise((onload, onerror) => { const r = Object.assign(new XMLHttpRequest(), { onload, onerror }); r.open('GET', '${target}'); r.send() }),
  image: () => Object.assign(new Image(), { src: '${target}' }).decode(),
}
localStorage.clear()
Promise.allSettled(Object.values(attempts).map(async (attempt) => attempt())).then((all) =>
  console.log('<b>refused</b>', all.filter(({ status }) => status === 'rejected').length))
export default () => <button onClick={() => (location.href = '${target}')}>Leave</button>`,
  )
  await expect(region(page, 'React').locator('[data-level=log]')).toHaveText('<b>refused</b> 7')

  await button(preview(page, 'React'), 'Leave').click()
  await expect(region(page, 'React').getByRole('alert')).toContainText('tried to leave its frame')
  expect(answered).toEqual([])
  expect(await page.evaluate(() => localStorage.length)).toBeGreaterThan(0)
})

test('the page ignores a message that is not from its own frame', async ({ page }) => {
  const message = (text) => ({ type: 'logged', line: { level: 'log', text } })
  await page.evaluate((data) => postMessage(data, '*'), message('From the page'))
  await preview(page, 'React')
    .locator('body')
    .evaluate((_body, data) => parent.postMessage(data, '*'), message('From the frame'))
  await expect(page.locator('[data-level]')).toHaveText(['From the frame'])
})

test('a preview asks the person, and takes their answer', async ({ page }) => {
  await write(
    page,
    'React',
    component(
      'const [name, setName] = useState()',
      '<button onClick={() => setName(prompt("Who?"))}>Ask {name}</button>',
    ),
  )
  page.once('dialog', (dialog) => dialog.accept('Grace'))
  await button(preview(page, 'React'), 'Ask').click()
  await expect(button(preview(page, 'React'), 'Ask Grace')).toBeVisible()
})

test('a file that is dropped on the code joins it', async ({ page }) => {
  const react = region(page, 'React')
  await expect(button(react, 'Add file')).toBeVisible()
  const dataTransfer = await page.evaluateHandle(() => {
    const transfer = new DataTransfer()
    transfer.items.add(new File(['export const word = 1'], 'word.ts'))
    return transfer
  })
  await editor(page, 'React').dispatchEvent('drop', { dataTransfer })
  await expect(react).toContainText('Brought in 1 file.')
  await expect(react.getByRole('tab', { name: 'word.ts' })).toBeVisible()
})

test('a project comes in, waits for a tool that failed to load, and goes out again', async ({
  page,
  expectedTrouble,
}, { outputDir }) => {
  expectedTrouble.push(/Failed to load resource/)
  const files = {
    'src/App.js':
      'import "@/look.scss"\nexport default function App() { "use memo"; return <p>Brought</p> }',
    'src/look.scss': '$gap: 7px; p { top: $gap }',
  }
  mkdirSync(`${outputDir}/shop/src`, { recursive: true })
  for (const [name, text] of Object.entries(files)) writeFileSync(`${outputDir}/shop/${name}`, text)
  await failOnce(page, '**/tool-sass-*')

  const react = region(page, 'React')
  await button(react, 'Import or download').click()
  const [chooser] = await Promise.all([
    page.waitForEvent('filechooser'),
    button(page, 'Choose a folder').click(),
  ])
  await chooser.setFiles(`${outputDir}/shop`)
  await expect(react).toContainText('Brought in 2 files.')
  await button(react, 'Import or download').click()
  const zip = unzipSync(await downloadedBy(page, button(page, 'Download a Vite project')))
  expect(strFromU8(zip['react-app/src/App.js'])).toBe(files['src/App.js'])

  await expect(react.getByRole('alert')).toContainText('Could not load Sass')
  await button(page, 'Restart').click()
  await expect(preview(page, 'React').getByText('Brought')).toHaveCSS('top', '7px')
  await react.getByRole('tab', { name: 'Compiled' }).click()
  await expect(react).toContainText('memo_cache_sentinel')
})
