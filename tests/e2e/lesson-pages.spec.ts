import { CHAPTERS, SLUGS } from '../../shared/lessons/order'
import { readLesson } from '../../tooling/lessons/read'
import { bothRunning, preview } from './support/editor'
import { button, eventually, expect, failOnce, region, test } from './support/site'

/** Twins that show different things, and what about. Their own checks say exactly how. */
const DIFFER_ON_PURPOSE = {
  'v-model-inputs': 'Vue makes a number of Cups',
}

/** Types in the first field and presses the first buttons, all on the Vue side. */
async function useVueSide(page) {
  const vue = preview(page, 'Vue')
  const field = vue.getByRole('textbox').first()
  if (await field.isVisible()) await field.pressSequentially('ur')
  const buttons = vue.locator(':is(button, [type=checkbox], a):not(:disabled):visible')
  for (const index of [0, 1]) {
    // A reply or a timer may take the button away between the count and the click.
    await eventually(async () => {
      if ((await buttons.count()) > index)
        await buttons.nth(index).click({ force: true, timeout: 20_000 })
    })
  }
  // Until the mark has had time to go, if it is going to.
  await page.waitForTimeout(400)
}

async function expectRoom(page, slug) {
  for (const side of ['Vue', 'React']) {
    const [code, frame] = [
      region(page, side).locator('pre.code'),
      page.getByTitle(`${side} preview`, { exact: true }),
    ]
    await eventually(async () => {
      expect((await code.boundingBox()).height, slug).toBeGreaterThanOrEqual(280)
      expect((await frame.boundingBox()).height, slug).toBeGreaterThanOrEqual(110)
    })
    await expect(frame).toBeInViewport({ ratio: 1 })
  }
}

async function expectStepInView(page, slug) {
  for (const side of ['Vue', 'React']) {
    await region(page, side).getByRole('tab', { name: 'Trace' }).click()
    const rows = region(page, side).locator('.step:last-child [data-kind]')
    for (const row of [rows.first(), rows.last()])
      await expect(row, slug).toBeInViewport({ ratio: 0.9 })
  }
}

for (const { title, slugs } of CHAPTERS) {
  test(
    `each lesson of “${title}” opens with both twins running and linked, and loads no compiler or editor`,
    { tag: '@content' },
    async ({ page }) => {
      const scripts = []
      page.on('request', (request) => scripts.push(request.url()))
      await page.goto(`index.html#/lessons/${slugs[0]}`)

      for (const slug of slugs) {
        await expect(page.getByRole('heading', { level: 1 })).toHaveText(
          readLesson(slug).text.title,
        )
        for (const side of ['Vue', 'React'])
          await expect(preview(page, side).locator('#app > *').first()).toBeVisible()
        await expect(
          page.getByRole('alert').or(page.locator('[data-level=error], [data-level=warn]')),
          slug,
        ).toHaveCount(0)
        await bothRunning(page)
        await useVueSide(page)
        const output = slug in DIFFER_ON_PURPOSE ? /same|different/ : 'same'
        await expect(page.locator('[data-output]'), slug).toHaveAttribute('data-output', output)
        await expectRoom(page, slug)
        if (/\btraces?\b/i.test(readLesson(slug).text.tryThis)) await expectStepInView(page, slug)
        if (slug !== slugs.at(-1)) await page.locator('[rel=next]').click()
      }
      expect(scripts.filter((url) => /worker|CodeEditor|highlight|frame-checks/.test(url))).toEqual(
        [],
      )
    },
  )
}

test('a lesson has a console, a trace, compiled output, a restart and a trap that runs', async ({
  page,
}) => {
  await page.goto('index.html#/lessons/snapshots-and-batching')
  const [vue, react] = [region(page, 'Vue'), region(page, 'React')]
  await bothRunning(page)
  await button(preview(page, 'React'), 'Add three').click()
  await expect(react.getByRole('tabpanel')).toHaveText('The handler reads 0')
  await react.getByRole('tab', { name: 'Trace' }).click()
  await expect(react.locator('[data-kind=render]').last()).toHaveText(
    'App rendered · own state changed',
  )
  await button(page, 'Restart').click()
  await expect(preview(page, 'React').getByRole('heading')).toHaveText('Count: 0')

  for (const [pane, output] of [
    [vue, '_createElementVNode('],
    [react, "jsxs('h2'"],
  ]) {
    await pane.getByRole('tab', { name: 'Compiled' }).click()
    await expect(pane.locator('pre.code')).toContainText(output)
  }

  await page.getByRole('link', { name: 'Trap', exact: true }).click()
  await expect(react.locator('.marked')).toContainText(['Wrong', 'setCount(count + 1)'])
  await bothRunning(page)
  await button(preview(page, 'Vue'), 'Add three').click()
  await expect(page.locator('[data-output=different]')).toHaveText(
    'Vue says “Count: 3”, React says “Count: 1”',
  )
})

test('a plain Redux store is traced on both sides', async ({ page }) => {
  await page.goto('index.html#/lessons/plain-redux')
  await expect(page.locator('[data-output=same]')).toBeVisible()
  await button(preview(page, 'Vue'), 'Add otter').click()
  for (const side of ['Vue', 'React']) {
    await expect(region(page, side).locator('[data-kind=action]')).toContainText([
      /^Redux dispatches .*"otter".*animals.otter: 2 → 3/,
    ])
  }
})

test('the query that RTK Query repeats by itself is in view, with its render', async ({ page }) => {
  await page.goto('index.html#/lessons/rtk-query')
  await expect(preview(page, 'React').getByRole('listitem')).toHaveCount(2)
  await bothRunning(page)
  await button(preview(page, 'React'), 'Add a note').click()
  const query = region(page, 'React').locator('[data-name="api/executeQuery/fulfilled"]').nth(1)
  await expect(query).toBeInViewport({ ratio: 0.9 })
  await expect(region(page, 'React').locator('[data-kind=render]').last()).toBeInViewport({
    ratio: 0.9,
  })
})

test('search works by keyboard from any view, and progress is remembered', async ({ page }) => {
  await page.goto('index.html')
  await expect(region(page, 'Vue')).toBeVisible()
  await page.keyboard.press('/')
  await page.keyboard.type('call child method')
  await page.keyboard.press('Enter')
  await expect(page).toHaveURL(/#\/lessons\/template-refs$/)

  await page.getByRole('link', { name: 'Lessons', exact: true }).click()
  await expect(page).toHaveURL(/#\/lessons$/)
  await page.reload()
  await expect(page.getByText('1 read, 0 solved')).toBeVisible()
  await expect(page.getByRole('link', { name: /^Continue where you were/ })).toHaveAttribute(
    'href',
    '#/lessons/template-refs',
  )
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
  await failOnce(page, '**/LessonIndex-*.js')
  await page.getByRole('link', { name: 'Lessons', exact: true }).click()
  await button(page, 'Retry').click()
  await expect(page.getByRole('heading', { level: 1 })).toContainText(`${SLUGS.length} lessons`)
})

test('the first hour is a path of its own, until a lesson is chosen from the whole list', async ({
  page,
}) => {
  const bar = page.getByRole('navigation', { name: 'Chapter' })
  await page.goto('index.html#/lessons')
  await page.getByRole('link', { name: 'Start the first hour' }).click()
  await expect(bar).toContainText('1 of 10')
  for (const position of [2, 3, 4]) {
    await page.locator('[rel=next]').click()
    await expect(bar).toContainText(`${position} of 10`)
  }
  await page.reload()
  await expect(bar).toContainText('4 of 10')
  await expect(page.getByRole('heading', { level: 1 })).toHaveText('State')

  await bar.getByRole('link', { name: 'The first hour' }).click()
  await expect(bar).toHaveCount(0)
  await page.locator('a[href="#/lessons/state"]').last().click()
  await expect(bar).toContainText(`of ${SLUGS.length}`)
})
