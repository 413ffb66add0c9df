import { readLesson } from '../../tooling/lessons/read'
import { component, editor, preview, write } from './support/editor'
import { button, downloadedBy, expect, jsonFile, region, test } from './support/site'

test.use({ hasHints: true })

const LESSON = 'index.html#/lessons/snapshots-and-batching'
const EXERCISE = `${LESSON}/exercise`

test('an edit runs, an error keeps the last good preview, and the draft survives', async ({
  page,
}) => {
  await page.goto(LESSON)
  const vue = region(page, 'Vue')
  await button(vue, 'Edit').click()
  await write(page, 'Vue', '<template><p>Edited</p></template>')
  await expect(preview(page, 'Vue').getByText('Edited')).toBeVisible()
  await expect(editor(page, 'Vue')).toBeFocused()
  await page.keyboard.press('Escape')
  await page.keyboard.press('Tab')
  await expect(editor(page, 'Vue')).not.toBeFocused()

  await page.reload()
  await expect(preview(page, 'Vue').getByText('Edited')).toBeVisible()
  await write(
    page,
    'Vue',
    '<script setup>\nconst a = 1\nmissing(a)\n</script>\n<template><p>New</p></template>',
  )
  await expect(vue.getByRole('alert')).toHaveText('App.vue, line 3: missing is not defined')
  await expect(preview(page, 'Vue').getByText('Edited')).toBeVisible()

  await button(vue, 'Reset').click()
  await expect(preview(page, 'Vue').getByText('Count: 0')).toBeVisible()
  await button(vue, 'Restore my code').click()
  await expect(editor(page, 'Vue')).toContainText('missing(a)')
})

test('an exercise: check, hints, the solution, and the attempt back', async ({ page }) => {
  await page.goto(EXERCISE)
  const verdict = page.locator('[data-verdict]')
  await write(
    page,
    'React',
    component('', '<><p>On the way: 0</p><p>Delivered: 3</p><button>Order</button></>'),
  )
  await button(page, 'Check').click()
  await editor(page, 'React').click()
  await expect(verdict).toHaveAttribute('data-verdict', 'failed')
  await expect(verdict).toContainText(
    'Expected to see “On the way: 1”. The page shows “On the way: 0',
  )
  await expect(editor(page, 'React')).toBeFocused()

  await button(page, 'Hint').click()
  await expect(page.getByText(/^Hint \d of 3$/)).toHaveCount(1)
  await button(page, 'Show solution').click()
  await button(page, 'Check').click()
  await expect(verdict).toHaveAttribute('data-verdict', 'passed')

  await page.reload()
  await button(page, 'Restore my code').click()
  await expect(editor(page, 'React')).toContainText('Delivered: 3')
  // Passing with the solution that was shown is not solving it.
  const progress = () =>
    page.evaluate(() => localStorage.getItem('tandem:v1:progress:snapshots-and-batching'))
  expect(await progress()).toBe('"read"')
  await write(page, 'React', readLesson('snapshots-and-batching').exercises[0].solution['App.tsx'])
  await button(page, 'Check').click()
  await expect.poll(progress).toBe('"solved"')
})

test('a Vue habit is named, marked and linked, from the code or from its error', async ({
  page,
}) => {
  await page.goto(EXERCISE)
  await write(
    page,
    'React',
    component('const [n, setN] = useState(0)', '<button @click="setN(1)">{n}</button>'),
  )
  await expect(page.locator('.habit')).toContainText('App.tsx, line 4')
  await expect(page.locator('.habit a')).toHaveAttribute('href', '#/lessons/events')
  await expect(page.locator('.cm-lintRange').first()).toBeVisible()

  await write(page, 'React', component('const [n, setN] = useState(0)\nsetN(n + 1)'))
  await expect(page.getByRole('alert')).toContainText('Too many re-renders')
  await expect(page.locator('.habit')).toHaveCount(1)
})

test('drafts follow across tabs, and move to another browser by file', async ({
  page,
  context,
  browser,
  site,
}) => {
  const second = await context.newPage()
  for (const tab of [page, second]) await tab.goto('index.html#/playground')
  await write(page, 'React', component('', '<p>Mine</p>'))
  await expect(editor(second, 'React')).toContainText('Mine')
  const file = await downloadedBy(second, button(second, 'Export my work'))

  const elsewhere = await browser.newPage()
  await elsewhere.goto(`${site}#/playground`)
  await write(elsewhere, 'React', component('', '<p>Here first</p>'))
  await elsewhere.locator('[type=file]').setInputFiles(jsonFile(file))
  await expect(editor(elsewhere, 'React')).toContainText('Mine')
  await button(elsewhere, 'Restore my code').click()
  await expect(editor(elsewhere, 'React')).toContainText('Here first')
  await elsewhere.close()
})

test('a damaged draft is kept and offered, and the page still works', async ({ page }) => {
  await page.goto('index.html#/lessons')
  await page.evaluate(() =>
    localStorage.setItem('tandem:v1:draft:playground/react', '{"files":{"App.tsx":"my wo'),
  )
  await page.reload()
  await page.getByRole('link', { name: 'Playground' }).click()
  await write(page, 'React', component(''))
  await page.reload()
  expect(String(await downloadedBy(page, button(page, 'Download the original')))).toContain('my wo')
})

test('the playground adds, renames and removes files, and imports both store libraries', async ({
  page,
}) => {
  await page.goto('index.html#/playground')
  const react = region(page, 'React')
  async function name(action, file) {
    await button(react, action).click()
    await page.getByLabel('File name').fill(file)
    await page.keyboard.press('Enter')
  }

  await write(
    page,
    'React',
    `import { store } from './store'\nexport default () => <p>{store.getState().word}</p>`,
  )
  await expect(react.getByRole('alert')).toContainText('There is no file “./store”')
  await name('Add file', 'shop.vue')
  await expect(page.getByRole('dialog')).toContainText('End the name with')
  await button(page, 'Cancel').click()
  await name('Add file', 'shop.ts')
  await write(
    page,
    'React',
    `import { configureStore } from '@reduxjs/toolkit'\nexport const store = configureStore({ reducer: () => ({ word: 'Redux' }) })`,
  )
  await name('Rename file', 'store.ts')
  await expect(preview(page, 'React').getByText('Redux')).toBeVisible()

  await button(react, 'Remove file').click()
  await expect(react.getByRole('tab', { name: 'store.ts' })).toHaveCount(0)
  await button(react, 'Restore my code').click()
  await expect(react.getByRole('tab', { name: 'store.ts' })).toHaveCount(1)

  await write(
    page,
    'Vue',
    `<script setup>\nimport { defineStore } from 'pinia'\nconst s = defineStore('s', { state: () => ({ word: 'Pinia' }) })()\n</script><template>{{ s.word }}</template>`,
  )
  await expect(preview(page, 'Vue').getByText('Pinia')).toBeVisible()
})

test('a share link waits for Run and overwrites nothing; a damaged one says so', async ({
  page,
}) => {
  await page.goto('index.html#/playground')
  await write(page, 'React', component('', '<p>Shared</p>'))
  await button(page, 'Share').click()
  const link = await page.getByLabel('Share link').inputValue()
  await button(page, 'Close').click()
  await write(page, 'React', component('', '<p>Newer</p>'))

  await page.goto(link)
  await expect(editor(page, 'React')).toContainText('Shared')
  await expect(page.locator('iframe')).toHaveCount(0)
  await button(page, 'Run').click()
  await expect(preview(page, 'React').getByText('Shared')).toBeVisible()

  await page.goto(link.slice(0, -10))
  await expect(page.getByRole('alert')).toContainText('The link is damaged')
  await page.getByRole('link', { name: 'Go to your playground' }).click()
  await expect(editor(page, 'React')).toContainText('Newer')
})

test('a solution that React warns about passes, and says so', async ({ page }) => {
  await page.goto('index.html#/lessons/jsx/exercise')
  const { solution } = readLesson('jsx').exercises[0]
  await write(page, 'React', solution['App.tsx'].replace('className=', 'class='))
  await button(page, 'Check').click()
  await expect(page.locator('[data-verdict=passed]')).toContainText(/with a warning.*className/)
})
