import { component, editor, preview, write } from './support/editor'
import {
  button,
  expect,
  failOnce,
  holdBack,
  expectAccessible,
  expectPaired,
  region,
  test,
} from './support/site'

test.use({ hasHints: true })

const LESSON = 'index.html#/lessons/snapshots-and-batching'

test.use({ hasTypeScript: true })

const textIn = async (page, side) =>
  (await editor(page, side).locator('.cm-line').allTextContents()).join('\n')
const expectText = (page, side, text) => expect.poll(() => textIn(page, side)).toBe(text)

/** Points at the middle of a word, which may share its element with others. */
async function pointAt(page, side, word) {
  const { x, y, width, height } = await editor(page, side).evaluate((content, word) => {
    const texts = document.createTreeWalker(content, NodeFilter.SHOW_TEXT)
    while (!texts.nextNode().data.includes(word));
    const range = new Range()
    range.setStart(texts.currentNode, texts.currentNode.data.indexOf(word))
    range.setEnd(texts.currentNode, range.startOffset + word.length)
    return range.getBoundingClientRect().toJSON()
  }, word)
  await page.mouse.move(x + width / 2, y + height / 2)
}

/** One move is not enough: a compile that ends meanwhile may shift the code or close the tooltip. */
const expectHover = (page, side, word, text) =>
  expect(async () => {
    await page.mouse.move(0, 0)
    await pointAt(page, side, word)
    await expect(region(page, side).locator('.cm-tooltip')).toContainText(text, { timeout: 3000 })
  }).toPass({ timeout: 60_000 })

test('TypeScript loads after the first preview, can be retried, and helps', async ({
  page,
  expectedTrouble,
}) => {
  expectedTrouble.push(/503/)
  const tools = []
  page.on('request', (request) => tools.push(...(/tool-[a-z]+/.exec(request.url()) ?? [])))
  await failOnce(page, '**/tool-types-react-*', (route) => route.fulfill({ status: 503 }))
  await page.goto(LESSON)
  await expect(preview(page, 'React').getByText('Count: 0')).toBeVisible()
  expect(tools).toEqual([])

  const react = region(page, 'React')
  await button(react, 'Edit').click()
  await write(
    page,
    'React',
    'export default function App() {\n  return <p class="a">Runs</p>\n  \n}',
  )
  await expect(preview(page, 'React').getByText('Runs')).toBeVisible()
  await expect(react.getByText('Could not load the types')).toBeVisible()
  expect(tools.indexOf('tool-types')).toBeGreaterThan(tools.indexOf('tool-esbuild'))
  await button(react, 'Try again').click()
  await expect(react.getByRole('list', { name: 'Type errors' })).toContainText(
    /line 2:\s+In JSX, class is written className.*Did you mean 'className'/s,
  )
  await expect(react.locator('.cm-lintRange-error')).toHaveText('class')

  await write(page, 'React', 'export default function App() {\n  const [count] = ')
  await page.keyboard.type('useSta')
  await page.getByRole('option', { name: /^useState\s*react$/ }).click()
  await expect(editor(page, 'React')).toContainText("import { useState } from 'react'")
  await page.keyboard.type('(0')
  await expect(react.locator('.cm-tooltip b')).toContainText('initialState')
  await page.keyboard.type(')}')
  // Until then, the signature may cover the name, and notices may scroll it.
  await expect(react.locator('.cm-tooltip, .cm-lintRange, [role=alert]')).toHaveCount(0)
  await expectHover(page, 'React', 'count', 'const count: number')
  await expectAccessible(page)
})

test('a name typed while TypeScript loads is completed, and messages leave the editor its room', async ({
  page,
}) => {
  const release = await holdBack(page, '**/tool-types-worker-*')
  await page.goto(`${LESSON}/exercise`)
  const react = region(page, 'React')
  await write(page, 'React', 'export default function App() {\n  const [count] = ')
  await page.keyboard.type('useSta')
  await expect(react.getByText('Loading TypeScript')).toBeVisible()
  await expect(react.getByRole('alert')).toBeVisible()
  release()
  await expect(page.getByRole('option', { name: /^useState\s*react$/ })).toBeVisible()

  const body = 'const [list, setList] = useState([])\nlist.push(1)\nconst a: string = 1\nmissing(a)'
  await write(page, 'React', component(body, '<p class="a" onClick={setList(1)}>{list.value}</p>'))
  await expect(react.getByRole('alert')).toContainText('missing is not defined')
  await expect(react.locator('.habit').nth(1)).toBeAttached()
  await expect(react.getByText(/^Type error/).nth(3)).toBeAttached()
  await expect
    .poll(async () => (await react.locator('.cm-editor').boundingBox()).height)
    .toBeGreaterThanOrEqual(165)
})

test('keys, Format, line marks and the dictionary', async ({ page, expectedTrouble }) => {
  expectedTrouble.push(/Failed to load resource/)
  let isOffline = true
  await page.route('**/dictionary-names-*.json', (route) =>
    isOffline ? route.abort() : route.fallback(),
  )
  await page.goto('index.html#/lessons/emit')
  const vue = region(page, 'Vue')
  await button(vue, 'Edit').click()
  await expectPaired(
    editor(page, 'Vue').locator('.linked').first(),
    region(page, 'React').locator('.paired').first(),
  )
  await vue.getByRole('tab', { name: 'App.vue' }).click()
  await editor(page, 'Vue').press('ControlOrMeta+a')
  await page.keyboard.insertText("<script setup>\nimport { ref } from 'vue'\n</script>")
  await expectHover(page, 'Vue', 'ref', 'Could not load the dictionary')
  isOffline = false
  await page.mouse.move(0, 0)
  await expect(vue.locator('.cm-tooltip')).toHaveCount(0)
  await expectHover(page, 'Vue', 'ref', 'useState gives you the value')
  await expect(vue.getByRole('link', { name: 'ref in the dictionary' })).toHaveAttribute(
    'href',
    '#/dictionary/ref',
  )
  await page.mouse.move(0, 0)

  await write(page, 'Vue', '<template>\n</template>')
  await page.keyboard.press('Home')
  await page.keyboard.press('ArrowLeft')
  await page.keyboard.type('<p>{{1+1')
  const typed = '<template><p>{{1+1}}</p>\n</template>'
  await expectText(page, 'Vue', typed)
  await button(vue, 'Format').click()
  await expectText(page, 'Vue', '<template>\n  <p>{{ 1 + 1 }}</p>\n</template>\n')
  await page.keyboard.press('ControlOrMeta+z')
  await expectText(page, 'Vue', typed)

  const broken = '<script setup>\nif (a) {\n      }'
  await write(page, 'Vue', broken)
  await expectText(page, 'Vue', broken)
  await write(page, 'Vue', '<script setup>\nconst = 1\n</script>')
  await button(vue, 'Format').click()
  await expect(vue.getByText('Not formatted: Unexpected token')).toBeVisible()
  await page.keyboard.press('ArrowUp')
  await page.keyboard.press('Tab')
  await page.keyboard.press('ControlOrMeta+/')
  await expectText(page, 'Vue', '<script setup>\n  // const = 1\n</script>')

  await page.keyboard.press('ControlOrMeta+f')
  await page.keyboard.type('script')
  await expectAccessible(page)
  await button(vue, 'all').click()
  await editor(page, 'Vue').focus()
  await page.keyboard.type('b')
  await expectText(page, 'Vue', '<b setup>\n  // const = 1\n</b>')
  await page.keyboard.press('ControlOrMeta+k')
  await expect(page.getByRole('combobox', { name: /search/i })).toBeFocused()
})

test('a solution that was shown can be compared with the attempt', async ({ page }) => {
  await page.goto(`${LESSON}/exercise`)
  const diff = page.getByRole('tab', { name: 'Diff' })
  await write(page, 'React', 'export default () => <p>My attempt</p>')
  await expect(diff).toBeHidden()
  await button(page, 'Show solution').click()
  await diff.click()
  await expect(page.locator('del')).toHaveText('export default () => <p>My attempt</p>')
  await expect(page.locator('ins').first()).toContainText('useState')
  await expectAccessible(page)
  await button(page, 'Restore my code').click()
  await expect(editor(page, 'React')).toBeVisible()
  await expect(diff).toBeHidden()
})
