import { readFileSync } from 'node:fs'
import {
  add,
  button,
  expect,
  expectBoth,
  STARTERS,
  openView,
  region,
  showTools,
  storedTitles,
  test,
  titles,
} from './support/site'

let vue, react, linked

test.beforeEach(async ({ page }) => {
  await openView(page)
  ;[vue, react] = [region(page, 'Vue'), region(page, 'React')]
  linked = page.getByRole('switch', { name: 'Linked' })
})

test('opens with starter tasks, and with both apps and the first trace row in view', async ({
  page,
}) => {
  await expectBoth(page, STARTERS)
  for (const part of [vue, react, page.locator('[data-kind]').first()])
    await expect(part).toBeInViewport({ ratio: 1 })
})

test('a tick’s step fits the screen down to TaskItem’s render, however React saves renders', async ({
  page,
}) => {
  for (const name of ['memo', 'No memo', 'React Compiler']) {
    const flavour = page.getByRole('radio', { name, exact: true })
    await flavour.check()
    await expect(react.locator('.panel-head .tag')).toHaveText(
      name === 'memo' ? [] : [name === 'No memo' ? name : 'Compiled'],
    )
    await vue.getByLabel('Learn React', { exact: true }).click()
    await expect(flavour.locator('..')).toContainText(/\d+ renders/)
    const renders = page.locator('[data-kind=render][data-name=TaskItem]')
    for (const side of ['vue', 'react'])
      await expect(renders.and(page.locator(`[data-framework=${side}]`)).first()).toBeInViewport({
        ratio: 1,
      })
    expect(await page.evaluate(() => scrollY)).toBe(0)
  }
})

test('the tools fold away, but not Undo or a load that has failed', async ({ page }) => {
  const tools = page.getByRole('button', { name: /^(Import|Export|Load sample|Generate|Use the)/ })
  await expect(button(page, 'Undo')).toHaveCount(2)
  await expect(tools).toHaveCount(0)
  await showTools(page)
  await expect(tools).toHaveCount(12)
  await vue.getByLabel('Network').selectOption('failing')
  await button(vue, 'Load sample tasks').click()
  await showTools(page)
  await expect(tools).toHaveCount(0)
  await expect(button(page, 'Retry')).toHaveCount(2)
})

test('an empty list keeps the button for the samples that it speaks of', async ({ page }) => {
  for (const title of STARTERS) await button(vue, `Delete: ${title}`).click()
  await button(vue, 'Load sample tasks').click()
  await expect(titles(react)).toHaveCount(5)
  await expect(button(page, 'Load sample tasks')).toHaveCount(0)
})

test('linked, an action on either side reaches both once, and a fetch runs once', async ({
  page,
}) => {
  const requests = []
  page.on('request', (request) => request.url().includes('sample-tasks') && requests.push(request))
  await add(vue, 'From Vue')
  await add(react, 'From React')
  await react.getByLabel('From Vue', { exact: true }).check()
  await expectBoth(page, [...STARTERS, 'From Vue', 'From React'])
  await expect(vue.getByLabel('From Vue', { exact: true })).toBeChecked()

  await page.keyboard.press('ControlOrMeta+z')
  await expect(vue.getByLabel('From Vue', { exact: true })).not.toBeChecked()
  await showTools(page)
  await button(vue, 'Load sample tasks').click()
  for (const pane of [vue, react]) await expect(titles(pane)).toHaveCount(10)
  expect(requests).toHaveLength(1)

  await vue.getByRole('link', { name: 'Active' }).click()
  await expect(react.locator('.selected')).toHaveText('Active')
  await expect(page).toHaveURL(/#\/active$/)
  await page.goBack()
  for (const pane of [vue, react]) await expect(pane.locator('.selected')).toHaveText('All')

  await button(react, 'Use the dark theme').click()
  await expect(page.locator('html')).toHaveAttribute('data-theme', 'dark')
  await button(page, 'Switch the page to the light theme').click()
  await expect(page.locator('.task-app[data-theme=light]')).toHaveCount(2)
})

test('Source shows the real files, twin beside twin, with links to lessons', async ({ page }) => {
  const shown = (pane) => pane.locator('pre').textContent()
  await vue.getByRole('tab', { name: 'Source' }).click()
  await react.getByRole('combobox').selectOption('TaskFilters')
  await expect.poll(() => shown(vue)).toBe(readFileSync('src-vue/tasks/TaskFilters.vue', 'utf8'))
  await expect
    .poll(() => shown(react))
    .toBe(readFileSync('src-react/tasks/TaskFilters.tsx', 'utf8'))
  await vue.getByRole('combobox').selectOption('reducer')
  await expect.poll(() => shown(react)).toBe(readFileSync('shared/tasks/reducer.ts', 'utf8'))

  await vue.getByRole('combobox').selectOption('TaskManager')
  await vue.getByRole('link', { name: 'Snapshots and batching' }).click()
  await page.getByRole('link', { name: 'See it in the task manager' }).click()
  await expect(react.locator('.marked').first()).toContainText('nextProblem')
  await react.getByRole('tab', { name: 'App' }).click()
  await expectBoth(page, STARTERS)
})

for (const [broken, other] of [
  ['React', 'Vue'],
  ['Vue', 'React'],
]) {
  test(`an error while ${broken} renders, or in a handler, stays in its pane`, async ({
    page,
    expectedTrouble,
  }) => {
    expectedTrouble.push(/Sabotage/)
    const [pane, otherPane] = [region(page, broken), region(page, other)]
    await expectBoth(page, STARTERS)
    await pane.locator('.todo-list').evaluate((list) => {
      list.insertBefore = list.appendChild = () => {
        throw new Error('Sabotage in a render')
      }
    })
    await add(otherPane, 'Still alive')
    await expect(pane.getByRole('alert')).toContainText(
      `The ${broken} app hit an error: Sabotage in a render`,
    )
    await add(otherPane, 'And again')
    await button(pane, 'Restart it').click()
    await expectBoth(page, [...STARTERS, 'Still alive', 'And again'])

    await page.evaluate(() => {
      URL.createObjectURL = () => {
        throw new Error('Sabotage in a handler')
      }
    })
    await showTools(page)
    await button(pane, 'Export').click()
    await expect(page.getByRole('alert')).toHaveText([
      new RegExp(`${broken} app hit an error: Sabotage in a handler`),
    ])
  })
}

test('the tour drives the real apps, and leaves the saved tasks alone', async ({ page }) => {
  const trace = region(page, 'Trace')
  await add(vue, 'Mine')
  await button(page, 'Take the tour').click()
  for (const expected of [
    'added "Give the demo"',
    'completed: false → true',
    '"Learn React today"',
    'Shared reducer, in Vue',
    'React Compiler 9',
  ]) {
    await expect(trace).toContainText(expected)
    await expect(button(react, 'Load sample tasks')).toBeHidden()
    await button(page, 'Next').click()
  }
  await expect(button(react, 'Load sample tasks')).toBeVisible()
  await expect(titles(vue)).toHaveCount(8)
  expect(await storedTitles(page)).toEqual([...STARTERS, 'Mine'])
  await button(page, 'Finish').click()
  await expect(button(page, 'Take the tour')).toBeFocused()
  await expectBoth(page, [...STARTERS, 'Mine'])
  await expect(linked).toBeChecked()
})
