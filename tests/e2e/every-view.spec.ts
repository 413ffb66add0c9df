import { gzipSync } from 'node:zlib'
import {
  add,
  button,
  eventually,
  expect,
  expectAccessible,
  expectNoOverflow,
  openView,
  region,
  showTools,
  test,
  titles,
} from './support/site'

const LESSON = '#/lessons/snapshots-and-batching'
const gzippedSize = (bodies) => bodies.reduce((bytes, body) => bytes + gzipSync(body).length, 0)
const framesStarted = (page) => expect(page.getByText('Starting…')).toHaveCount(0)

/** Each view, and what to do there to bring out its other parts. */
const VIEWS = {
  '#/': async (page) => {
    await showTools(page)
    await add(region(page, 'Vue'), 'One more')
    await page.getByRole('radio', { name: 'No memo' }).click()
    await page.getByRole('switch', { name: 'Linked' }).click()
    await region(page, 'React').locator('.toggle').first().click()
    await expect(page.locator('[data-kind=action]')).toHaveCount(1)
  },
  '#/?source=TaskItem&event=toggle': (page) => expect(page.locator('.marked')).toHaveCount(2),
  '#/lessons': async (page) => {
    await page.getByRole('combobox', { name: 'Search lessons' }).fill('watch')
    await expect(page.getByRole('option').first()).toBeVisible()
  },
  [LESSON]: (page) => expect(page.locator('[data-output]')).toBeVisible(),
  [`${LESSON}/trap`]: (page) => expect(page.locator('.marked')).toHaveCount(2),
  '#/dictionary': (page) =>
    expect(page.getByRole('link', { name: 'shallowRef', exact: true })).toBeVisible(),
  '#/dictionary/ref': (page) => expect(page.getByText('The catch')).toBeVisible(),
  '#/capstone': (page) => expect(page.getByRole('link', { name: 'Start' })).toBeVisible(),
  '#/capstone/form': (page) => expect(button(page, 'Check')).toBeVisible(),
  [`${LESSON}/exercise`]: async (page) => {
    await button(page, 'Hint').click()
    await button(page, 'Check').click()
    await expect(page.locator('[data-verdict]')).toBeVisible()
  },
  '#/playground': (page) => expect(page.getByRole('textbox')).toHaveCount(2),
  '#/lessons/nothing': (page) => expect(page.getByRole('heading', { level: 1 })).toBeVisible(),
}

for (const [hash, prepare] of Object.entries(VIEWS)) {
  test(
    `${hash} passes axe, and fits: light at 1280 px, and dark at 360`,
    { tag: '@content' },
    async ({ page }) => {
      await openView(page, hash)
      await prepare(page)
      await framesStarted(page)
      for (const [colorScheme, width] of [
        ['light', 1280],
        ['dark', 360],
      ]) {
        await page.emulateMedia({ colorScheme })
        await page.setViewportSize({ width, height: 720 })
        await eventually(async () => {
          for (const frame of page.frames())
            expect(await frame.evaluate(() => document.documentElement.dataset.theme)).toBe(
              colorScheme,
            )
        })
        await expectNoOverflow(page)
        await expectAccessible(page)
      }
    },
  )
}

for (const [path, limit] of [
  ['index.html', 170_000],
  ['src-vue/index.html', 50_000],
  ['src-react/index.html', 100_000],
]) {
  test(`${path} is usable within ${limit / 1000} kB of JavaScript, with no jump and no wrong theme`, async ({
    page,
  }) => {
    const scripts = []
    page.on(
      'response',
      (response) => response.url().endsWith('.js') && scripts.push(response.body()),
    )
    await page.emulateMedia({ colorScheme: 'dark' })
    await page.addInitScript(() => {
      window.shift = 0
      new PerformanceObserver((list) =>
        list.getEntries().forEach(({ value }) => (window.shift += value)),
      ).observe({ type: 'layout-shift' })
      new MutationObserver(
        () =>
          document.body && (window.firstTheme ??= document.documentElement.dataset.theme ?? 'none'),
      ).observe(document, { childList: true, subtree: true })
    })
    await page.goto(path)
    await expect(
      page.locator(path === 'index.html' ? '[data-kind]' : '.new-todo').first(),
    ).toBeVisible()
    await page.evaluate(
      () => new Promise((painted) => requestAnimationFrame(() => requestAnimationFrame(painted))),
    )
    expect(await page.evaluate(() => [window.firstTheme, window.shift])).toEqual(['dark', 0])
    await add(page.locator('.task-app').last(), 'Usable')
    await expect(titles(page).last()).toHaveText('Usable')

    const bodies = await Promise.all(scripts)
    expect(gzippedSize(bodies)).toBeLessThanOrEqual(limit)
    expect(bodies.join().includes('Later, with no interaction'), 'holds the tracer').toBe(
      path === 'index.html',
    )
  })
}

// The heaviest lessons on routing and on Redux. docs/performance.md has the three that are heavier.
for (const slug of ['route-guards', 'rtk-query']) {
  test(`the lesson ${slug} runs within 340 kB of JavaScript`, async ({ page }) => {
    const scripts = []
    page.on(
      'response',
      (response) => response.url().endsWith('.js') && scripts.push(response.body()),
    )
    await page.goto(`index.html#/lessons/${slug}`)
    await expect(page.locator('[data-output]')).toHaveAttribute('data-output', /same|different/)
    expect(gzippedSize(await Promise.all(scripts))).toBeLessThanOrEqual(340_000)
  })
}
