import { readFileSync } from 'node:fs'
import {
  add,
  button,
  expect,
  expectBoth,
  STARTERS,
  openView,
  region,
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
  expect(await shown(react)).toBe(readFileSync('src-react/tasks/TaskFilters.tsx', 'utf8'))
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
    await expect(react.getByRole('searchbox')).toBeHidden()
    await button(page, 'Next').click()
  }
  await expect(react.getByRole('searchbox')).toBeVisible()
  await expect(titles(vue)).toHaveCount(8)
  expect(await storedTitles(page)).toEqual([...STARTERS, 'Mine'])
  await button(page, 'Finish').click()
  await expect(button(page, 'Take the tour')).toBeFocused()
  await expectBoth(page, [...STARTERS, 'Mine'])
  await expect(linked).toBeChecked()
})
