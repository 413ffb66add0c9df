import { button, expect, expectBoth, region, STARTERS, test } from './support/site'

/** Opens the site, and keeps its first view loading until the returned function is called. */
async function openSlowly(page) {
  let finishLoading
  const finished = new Promise((resolve) => (finishLoading = resolve))
  await page.route('**/CompareView-*.js', (route) => finished.then(() => route.continue()))
  await page.goto('index.html', { waitUntil: 'commit' })
  await expect(page.getByRole('link', { name: 'Lessons', exact: true })).toBeVisible()
  return finishLoading
}

const enterHash = (page, hash) => page.evaluate((hash) => (location.hash = hash), hash)

test('the filter in the address applies on opening, and with Back and Forward', async ({
  page,
}) => {
  await page.goto('index.html#/active')
  await expectBoth(page, STARTERS.slice(1))
  await region(page, 'React').getByRole('link', { name: 'Completed' }).click()
  await expect(page).toHaveURL(/#\/completed$/)
  await page.goBack()
  await expectBoth(page, STARTERS.slice(1))
  await page.goForward()
  await expectBoth(page, STARTERS.slice(0, 1))
  await region(page, 'Vue').getByRole('link', { name: 'All' }).click()
  await expect(page).toHaveURL(/#\/$/)
})

test('a filter entered in the address while the first view loads is kept', async ({ page }) => {
  const finishLoading = await openSlowly(page)
  await enterHash(page, '#/completed')
  await enterHash(page, '#/active')
  finishLoading()
  await expectBoth(page, STARTERS.slice(1))
  await expect(page).toHaveURL(/#\/active$/)
  await page.goBack()
  await expectBoth(page, STARTERS.slice(0, 1))
})

test('another view’s address, entered while the first view loads, opens it', async ({ page }) => {
  const finishLoading = await openSlowly(page)
  await enterHash(page, '#/lessons')
  await expect(page.getByRole('heading', { level: 1 })).toContainText(/\d+ lessons/)
  finishLoading()
  await page.goBack()
  await expectBoth(page, STARTERS)
})

for (const side of ['Vue', 'React']) {
  test(`Back saves an edit that is open in the ${side} pane`, async ({ page }) => {
    await page.goto('index.html#/completed')
    await region(page, side).getByRole('link', { name: 'Active' }).click()
    await button(region(page, side), 'Edit: Learn React').click()
    await page.keyboard.type(' today')
    await page.goBack()
    await expectBoth(page, STARTERS.slice(0, 1))
    await page.goForward()
    await expectBoth(page, ['Learn React today', STARTERS[2]])
  })
}
