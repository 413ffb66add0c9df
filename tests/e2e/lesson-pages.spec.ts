import { CHAPTERS, SLUGS } from '../../shared/lessons/order'
import { readLesson } from '../../tooling/lessons/read'
import { preview } from './support/editor'
import { button, expect, region, test } from './support/site'

for (const { title, slugs } of CHAPTERS) {
  test(`each lesson of “${title}” opens with both twins running, and loads no compiler or editor`, async ({
    page,
  }) => {
    const scripts = []
    page.on('request', (request) => scripts.push(request.url()))
    await page.goto(`index.html#/lessons/${slugs[0]}`)

    for (const slug of slugs) {
      await expect(page.getByRole('heading', { level: 1 })).toHaveText(readLesson(slug).text.title)
      for (const side of ['Vue', 'React'])
        await expect(preview(page, side).locator('#app > *').first()).toBeVisible()
      await expect(
        page.getByRole('alert').or(page.locator('[data-level=error], [data-level=warn]')),
        slug,
      ).toHaveCount(0)
      if (slug !== slugs.at(-1)) await page.locator('[rel=next]').click()
    }
    expect(scripts.filter((url) => /worker|CodeEditor|highlight|frame-checks/.test(url))).toEqual(
      [],
    )
  })
}

test('a lesson has a console, a trace, compiled output, a restart and a trap that runs', async ({
  page,
}) => {
  await page.goto('index.html#/lessons/snapshots-and-batching')
  const [vue, react] = [region(page, 'Vue'), region(page, 'React')]
  await button(preview(page, 'React'), 'Add three').click()
  await expect(react.getByRole('tabpanel')).toHaveText('The handler reads 0')
  await react.getByRole('tab', { name: 'Trace' }).click()
  await expect(react.locator('[data-kind=render]').last()).toHaveText(
    'App rendered · own state changed',
  )
  await button(react, 'Restart').click()
  await expect(preview(page, 'React').getByRole('heading')).toHaveText('Count: 0')

  for (const [pane, output] of [
    [vue, '_createElementVNode('],
    [react, "_jsxs('h2'"],
  ]) {
    await pane.getByRole('tab', { name: 'Compiled' }).click()
    await expect(pane.locator('pre.code')).toContainText(output)
  }

  await button(page, 'Run the broken version').click()
  const broken = page.frameLocator('[title="Broken version"]')
  await button(broken, 'Add three').click()
  await expect(broken.getByRole('heading')).toHaveText('Count: 1')
})

test('a plain Redux store is traced on both sides', async ({ page }) => {
  await page.goto('index.html#/lessons/plain-redux')
  for (const side of ['Vue', 'React']) {
    await button(preview(page, side), 'Add otter').click()
    await expect(region(page, side).locator('[data-kind=action]')).toContainText([
      /^Redux dispatches .*"otter".*animals.otter: 2 → 3/,
    ])
  }
})

test('search works by keyboard from any view, and progress is remembered', async ({ page }) => {
  await page.goto('index.html')
  await expect(region(page, 'Vue')).toBeVisible()
  await page.keyboard.press('/')
  await page.keyboard.type('nextTick')
  await page.keyboard.press('Enter')
  await expect(page).toHaveURL(/#\/lessons\/template-refs$/)

  await page.getByRole('link', { name: 'Lessons', exact: true }).click()
  await expect(page).toHaveURL(/#\/lessons$/)
  await page.reload()
  await expect(page.getByText('1 read, 0 solved')).toBeVisible()
  await page.emulateMedia({ media: 'print' })
  await expect(page.getByRole('link')).toHaveCount(SLUGS.length)
})

test('an unknown lesson suggests a real one', async ({ page }) => {
  await page.goto('index.html#/lessons/use-effect')
  await expect(page.getByRole('heading', { level: 1 })).toContainText(
    'no lesson called “use-effect”',
  )
  await expect(page.locator('a[href="#/lessons/lifecycle"]')).toBeVisible()
})

test('a chunk that fails to load offers a retry', async ({ page, expectedTrouble }) => {
  expectedTrouble.push(/Failed to (load|fetch)/)
  await page.goto('index.html')
  await page.route('**/LessonIndex-*.js', (route) => route.abort(), { times: 1 })
  await page.getByRole('link', { name: 'Lessons', exact: true }).click()
  await button(page, 'Retry').click()
  await expect(page.getByRole('heading', { level: 1 })).toContainText('45 lessons')
})
