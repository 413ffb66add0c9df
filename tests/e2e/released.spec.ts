// Commit dab81cf wrote tests/fixtures/v1, and 8552821 wrote v1-translator. They are never edited.
import { readFileSync } from 'node:fs'
import { SLUGS } from '../../shared/lessons/order'
import { bothRunning, editor, preview } from './support/editor'
import {
  button,
  downloadedBy,
  expect,
  jsonFile,
  openView,
  region,
  STARTERS,
  test,
  titles,
} from './support/site'

const fixture = (name, release = 'v1') => readFileSync(`tests/fixtures/${release}/${name}`, 'utf8')
const json = (name, release) => JSON.parse(fixture(name, release))
const TITLES = [...STARTERS, 'Café <b>au lait</b> 🥐', 'שלום "quoted"']

async function fillStorage(page, release) {
  await page.goto('licences.txt')
  await page.evaluate(
    (areas) => {
      for (const [area, items] of Object.entries(areas))
        for (const [key, value] of Object.entries(items)) window[area].setItem(key, value)
    },
    json('storage.json', release),
  )
}

const exportedWork = async (page) =>
  JSON.parse(await downloadedBy(page, button(page, 'Export my work')))

test('v1: the exports and the lessons’ addresses remain', async () => {
  const library = await import('../../lib/tasks.js')
  expect(Object.keys(library)).toEqual(expect.arrayContaining(json('exports.json')))
  expect(SLUGS).toEqual(expect.arrayContaining(json('lessons.json')))
})

test('v1: tasks, the theme and unlinked lists open', async ({ page }) => {
  await fillStorage(page)
  await page.goto('index.html')
  await expect(page.locator('html')).toHaveAttribute('data-theme', 'dark')
  await expect(page.getByRole('switch', { name: 'Linked' })).not.toBeChecked()
  for (const side of ['Vue', 'React'])
    await expect(titles(region(page, side))).toHaveText([...TITLES, `Only in ${side}`])

  for (const app of ['src-vue', 'src-react']) {
    await page.goto(`${app}/index.html#/`)
    await expect(titles(page)).toHaveText(TITLES)
    const backup = await downloadedBy(page, button(page, 'Export'))
    expect(JSON.parse(backup)).toEqual(json('tasks-backup.json'))
  }
})

test('v1: a task backup imports whole', async ({ page }) => {
  await page.goto('src-react/index.html')
  await page.locator('[type=file]').setInputFiles(jsonFile(fixture('tasks-backup.json')))
  await expect(titles(page)).toHaveText(TITLES)
  await expect(page.locator('.toggle').nth(3)).toBeChecked()
})

test('v1: every kind of draft opens where it was written, and progress shows', async ({ page }) => {
  await fillStorage(page)
  await page.goto('index.html#/playground')
  await expect(preview(page, 'Vue').getByText('Pinia é')).toBeVisible()
  await expect(preview(page, 'React').getByText('Redux é')).toBeVisible()
  expect(await exportedWork(page)).toEqual(json('work-backup.json'))

  for (const [hash, side, file, text] of [
    ['#/lessons/emit', 'Vue', 'DigitKey.vue', 'My Vue twin'],
    ['#/lessons/emit', 'React', 'DigitKey.tsx', 'My React twin'],
    ['#/lessons/emit/trap', 'React', 'Keypad.tsx', 'My trap'],
    ['#/lessons/emit/exercise', 'Vue', 'App.vue', 'My original'],
    ['#/lessons/emit/exercise', 'React', 'App.tsx', 'My attempt'],
    [fixture('share-link.txt').trim(), 'Vue', 'App.vue', 'My change to a shared link'],
  ]) {
    await openView(page, hash)
    await region(page, side).getByRole('tab', { name: file }).click()
    await expect(region(page, side)).toContainText(text)
  }

  await openView(page, '#/lessons/state/exercise')
  await button(page, 'Restore my code').click()
  await expect(editor(page, 'React')).toContainText('Set aside')
  await openView(page, '#/lessons')
  await expect(page.getByRole('img', { name: 'solved' }).first()).toBeVisible()
})

test('v1: a work backup imports whole, and a share link runs', async ({ page }) => {
  await page.goto('index.html#/lessons')
  await page
    .locator('[type=file][accept*=json]')
    .setInputFiles(jsonFile(fixture('work-backup.json')))
  await expect(page.getByRole('img', { name: 'solved' }).first()).toBeVisible()
  expect(await exportedWork(page)).toEqual(json('work-backup.json'))

  await page.evaluate(() => localStorage.clear())
  await openView(page, fixture('share-link.txt').trim())
  await button(page, 'Run').click()
  await expect(preview(page, 'Vue').getByText('Pinia é')).toBeVisible()
  await expect(preview(page, 'React').getByText('Redux é')).toBeVisible()
})

test('v1-translator: its drafts, layout, backup and share link open', async ({ page }) => {
  const release = 'v1-translator'
  async function expectCounting() {
    for (const side of ['Vue', 'React'])
      await expect(preview(page, side).getByText('Café 0')).toBeVisible()
    await bothRunning(page)
    await button(preview(page, 'Vue'), 'Up').click()
    await expect(preview(page, 'React').getByText('Café 1')).toHaveCSS('color', 'rgb(0, 128, 128)')
  }

  await fillStorage(page, release)
  await page.goto('index.html#/playground')
  await expectCounting()
  await expect(button(page, 'Show the guide')).toHaveAttribute('aria-expanded', 'false')
  const backup = json('work-backup.json', release)
  expect(await exportedWork(page)).toEqual(backup)

  await page.evaluate(() => localStorage.clear())
  await openView(page, '#/lessons')
  await page.locator('[type=file][accept*=json]').setInputFiles(jsonFile(JSON.stringify(backup)))
  await expect(page.getByText('Imported 3 drafts')).toBeVisible()
  expect(await exportedWork(page)).toEqual(backup)

  await page.goto(`index.html${fixture('share-link.txt', release).trim()}`)
  await button(page, 'Run').click()
  await expectCounting()
})
