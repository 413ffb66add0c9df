import {
  add,
  button,
  expect,
  expectBoth,
  STARTERS,
  openTab,
  openView,
  region,
  showTools,
  storedTitles,
  test,
  titles,
} from './support/site'

const VUE_PAGE = 'src-vue/index.html'
let vue, react, linked

test.beforeEach(async ({ page }) => {
  await openView(page)
  ;[vue, react] = [region(page, 'Vue'), region(page, 'React')]
  linked = page.getByRole('switch', { name: 'Linked' })
})

test('unlinked, each pane has a scratch copy; linking asks, and can be undone', async ({
  page,
  context,
}) => {
  await linked.click()
  await add(vue, 'Only Vue')
  await add(react, 'Only React')
  await page.reload()
  await expect(linked).not.toBeChecked()
  await expect(page.getByText('Scratch copy', { exact: true })).toHaveCount(2)
  await expect(titles(vue)).toHaveText([...STARTERS, 'Only Vue'])
  await expect(titles(react)).toHaveText([...STARTERS, 'Only React'])
  expect(await storedTitles(page)).toEqual(STARTERS)

  await linked.click()
  await button(page, 'Cancel').click()
  await expect(linked).not.toBeChecked()
  await linked.click()
  await button(page, 'Keep the React list').click()
  await expectBoth(page, [...STARTERS, 'Only React'])
  await button(vue, 'Undo').click()
  await expectBoth(page, [...STARTERS, 'Only Vue'])

  await linked.click()
  const other = await openTab(context, VUE_PAGE)
  await button(other, 'Delete: Only Vue').click()
  await expect.poll(() => storedTitles(page)).toEqual(STARTERS)
  await linked.click()
  await expectBoth(page, STARTERS)
  await page.reload()
  await expect(linked).toBeChecked()
})

test('linking is refused, with nothing lost, if the lists together are past the limit', async ({
  page,
  context,
}) => {
  await linked.click()
  await showTools(page)
  await button(vue, 'Generate 10,000 tasks').click()
  await button(await openTab(context, VUE_PAGE), 'Generate 10,000 tasks').click()
  await expect.poll(async () => (await storedTitles(page)).length).toBe(10_003)
  await linked.click()
  await button(page, 'Keep the Vue list').click()
  await expect(page.getByRole('alert')).toContainText('would make 20,003')
  await page.reload()
  await expect(linked).not.toBeChecked()
  await expect(vue).toContainText('10,003 tasks in total')

  await add(vue, 'One more')
  await linked.click()
  await button(page, 'Keep the React list').click()
  await button(vue, 'Undo').click()
  await expect(react).toContainText('10,004 tasks in total')
})

test('a task that another tab deleted stays deleted, unless the kept list edited it', async ({
  page,
  context,
}) => {
  await expectBoth(page, STARTERS)
  const other = await openTab(context, VUE_PAGE)
  await add(other, 'Brief')
  await expectBoth(page, [...STARTERS, 'Brief'])
  await linked.click()
  await vue.getByLabel('Learn React', { exact: true }).check()
  for (const title of ['Brief', 'Learn React']) await button(other, `Delete: ${title}`).click()
  await expect.poll(() => storedTitles(page)).toHaveLength(2)
  await linked.click()
  await button(page, 'Keep the Vue list').click()
  await add(vue, 'Last')
  await expect
    .poll(() => storedTitles(page))
    .toEqual([STARTERS[0], STARTERS[2], 'Learn React', 'Last'])
})

test('a task that could not be saved before unlinking is still there after linking', async ({
  page,
}) => {
  await expectBoth(page, STARTERS)
  await page.evaluate(() => {
    const { setItem } = Storage.prototype
    Storage.prototype.setItem = function (...args) {
      if (this === localStorage) throw new DOMException('Full', 'QuotaExceededError')
      setItem.apply(this, args)
    }
  })
  await add(vue, 'Unsaved')
  await expect(vue.getByRole('alert')).toContainText('Not saving')
  await linked.click()
  await page.reload()
  await linked.click()
  await expect.poll(() => storedTitles(page)).toEqual([...STARTERS, 'Unsaved'])
})

test('the undo keys go to the pane used last, and not to one behind a dialog', async ({ page }) => {
  await linked.click()
  await add(vue, 'V')
  await add(react, 'R1', 'R2')
  await page.getByRole('link', { name: 'Lessons', exact: true }).click()
  await expect(vue).toHaveCount(0)
  await page.goBack()
  await expect(vue).toBeVisible()
  await page.keyboard.press('ControlOrMeta+z')
  await linked.click()
  await page.keyboard.press('ControlOrMeta+z')
  await button(page, 'Cancel').click()
  await expect(titles(vue)).toHaveText([...STARTERS, 'V'])
  await expect(titles(react)).toHaveText([...STARTERS, 'R1'])
})
