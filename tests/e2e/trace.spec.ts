import {
  add,
  button,
  expect,
  expectPaired,
  openView,
  region,
  showTools,
  storedTitles,
  test,
  titles,
} from './support/site'

let vue, react, trace

test.beforeEach(async ({ page }) => {
  await openView(page)
  ;[vue, react, trace] = ['Vue', 'React', 'Trace'].map((name) => region(page, name))
})

const rows = (framework, kind, name) =>
  trace.locator(
    `[data-framework=${framework}][data-kind=${kind}]${name ? `[data-name="${name}"]` : ''}`,
  )

test('follows a toggle from the event to the renders, and on to the source', async () => {
  await vue.getByLabel('Learn React', { exact: true }).click()
  await expect(rows('vue', 'event')).toHaveText([
    'TaskItem emits toggle("starter-2")',
    'TaskList emits toggle("starter-2")',
  ])
  await expect(rows('vue', 'action')).toHaveText([/tasks\/toggled.*from toggleTask/])
  await expect(rows('react', 'event')).toHaveText(['TaskItem calls onToggle("starter-2")'])
  await expect(rows('react', 'action')).toHaveText([/tasks\/toggled.*"starter-2" }$/])
  await expect(trace).toContainText('tasks["Learn React"].completed: false → true')
  for (const side of ['vue', 'react']) {
    await expect(rows(side, 'render', 'TaskItem')).toHaveText([
      'TaskItem rendered · prop task changed',
    ])
    await expect(rows(side, 'render', 'TaskApp')).toHaveText(['TaskApp rendered · store changed'])
  }
  // It gets a new `onChange` each time, but has no memo, and would render without one too.
  await expect(rows('react', 'render', 'TaskSearch')).toHaveText([
    'TaskSearch rendered · only because its parent rendered',
  ])

  await react.getByLabel('Learn React', { exact: true }).click()
  await expect(rows('react', 'event')).toHaveText(['TaskItem calls onToggle("starter-2")'])
  await rows('react', 'event').click()
  await expect(react.locator('.marked')).toHaveText([/onToggle\(task.id\)/])
  await expect(vue.locator('.marked')).toHaveText([/emit\('toggle', task.id\)/])

  // The apps stay beside their source, and a gesture marks the lines that it ran.
  await button(vue, 'Delete: Learn Vue').click()
  await expect(react.locator('.marked')).toHaveText([/onRemove\(task.id\)/])
  await expectPaired(vue.getByText('@dblclick'), react.locator('.paired'), /onDoubleClick/)
  await rows('react', 'render', 'TaskFooter').click()
  await expect(react.locator('.marked')).toHaveText([/function TaskFooter/])
})

test('names Back as the cause of what it changes', async ({ page }) => {
  await vue.getByRole('link', { name: 'Active' }).click()
  await expect(page).toHaveURL(/active$/)
  await page.goBack()
  await expect(trace.getByRole('heading', { level: 3 })).toHaveText('Changed the address')
})

test('folds typing into one step, and sees a model’s update', async () => {
  await vue.getByRole('searchbox').pressSequentially('learn')
  await expect(rows('vue', 'event', 'update:modelValue')).toHaveText([
    'TaskSearch × 5 emits update:modelValue("learn")',
  ])
  await expect(trace).toContainText('step 2 of 2')
})

test('keeps the follower’s render with its gesture, when a key comes within the frame', async ({
  page,
}) => {
  await react.locator('.new-todo').focus()
  await page.evaluate(() => void (window.requestAnimationFrame = () => 0))
  await page.keyboard.insertText('Soon')
  await page.keyboard.press('ArrowLeft')
  await expect(rows('vue', 'render', 'TaskManager')).toBeVisible()
  await expect(trace.getByRole('heading', { level: 3 })).toHaveText(/^Typed in/)
})

test('one toggle with memo, without it and with React Compiler, and all three counts', async ({
  page,
}) => {
  const choose = (name) => page.getByRole('radio', { name, exact: true }).check()
  await vue.locator('.new-todo').fill('Half typed')
  await choose('No memo')
  await expect(react.locator('.tag')).toHaveText('No memo')
  await expect(react.locator('.new-todo')).toHaveValue('Half typed')
  await vue.locator('.toggle').first().click()
  await expect(rows('react', 'render', 'TaskItem')).toHaveText([
    /prop task changed/,
    /× 2 rendered · only because its parent/,
  ])
  await expect(rows('vue', 'render', 'TaskItem')).toHaveText([
    'TaskItem rendered · prop task changed',
  ])
  await choose('React Compiler')
  await expect(react.locator('.tag')).toHaveText('Compiled')
  await vue.locator('.toggle').first().click()
  await expect(rows('react', 'event')).toHaveText(['TaskItem calls onToggle("starter-1")'])
  await expect(rows('react', 'render', 'TaskLoader')).toHaveCount(0)
  await choose('memo')
  await expect(react.locator('.tag')).toHaveCount(0)
  await vue.locator('.toggle').first().click()
  await expect(rows('react', 'render', 'TaskItem')).toHaveText([
    'TaskItem rendered · prop task changed',
  ])
  await expect(trace.getByRole('radiogroup')).toHaveText(
    /memo 10 renders\s*No memo 12 renders\s*React Compiler 9 renders/,
  )
})

test('at 10,000 tasks a bulk action is one short step, and a toggle renders one row', async ({
  page,
}) => {
  await showTools(page)
  await button(vue, 'Generate 10,000 tasks').click()
  await react.locator('.toggle-all').click()
  await expect(trace).toContainText('tasks: 6,669 items changed')
  await react.locator('.toggle').first().click()
  for (const side of ['vue', 'react']) {
    await expect(rows(side, 'render', 'TaskItem')).toHaveText([
      'TaskItem rendered · prop task changed',
    ])
  }
})

test('looking back shows each moment in both panes, and changes nothing', async ({ page }) => {
  await button(vue, 'Delete: Learn Vue').click()
  await button(react, 'Delete: Learn React').click()
  await expect(trace).toContainText('step 3 of 3')
  await button(trace, 'Previous step').click()
  for (const pane of [vue, react]) await expect(titles(pane)).toHaveCount(2)
  await trace.getByRole('slider').fill('0')
  for (const pane of [vue, react]) await expect(titles(pane)).toHaveCount(3)
  await expect(vue.locator('.toggle').first()).toBeDisabled()
  await page.keyboard.press('ControlOrMeta+z')

  await button(trace, 'Back to now').click()
  for (const pane of [vue, react])
    await expect(titles(pane)).toHaveText(['Build something with both'])
  await expect.poll(() => storedTitles(page)).toEqual(['Build something with both'])
})

test('looking back shows an open editor, and half-typed text', async ({ page }) => {
  await vue.locator('.new-todo').fill('Half')
  await button(react, 'Edit: Learn Vue').click()
  await page.keyboard.type(' well')
  await page.keyboard.press('Enter')
  await expect(trace).toContainText('step 5 of 5')
  await button(trace, 'Previous step').click()
  for (const pane of [vue, react]) {
    await expect(pane.locator('.edit')).toHaveValue('Learn Vue well')
    await expect(pane.locator('.new-todo')).toHaveValue('Half')
  }
  await expect(trace).toContainText('step 4 of 5')
})

test('flashes what rendered, unless the switch is off', async ({ page }) => {
  await page.evaluate(() => {
    window.flashed = []
    Element.prototype.animate = function () {
      if (this.matches('.view')) window.flashed.push(this.textContent)
    }
  })
  await vue.locator('.toggle').first().click()
  await expect.poll(() => page.evaluate(() => window.flashed)).toEqual(['Learn Vue', 'Learn Vue'])
  await page.getByRole('switch', { name: 'Flash renders' }).click()
  await vue.locator('.toggle').last().click()
  await expect(trace).toContainText('step 3 of 3')
  expect(await page.evaluate(() => window.flashed)).toHaveLength(2)

  await page.emulateMedia({ reducedMotion: 'reduce' })
  await page.reload()
  await expect(page.getByRole('switch', { name: 'Flash renders' })).not.toBeChecked()
})

test('pauses, clears, and copies itself as JSON without the async clipboard', async ({
  page,
  site,
}) => {
  await page.goto(site.replace('127.0.0.1', 'classroom.test'))
  await button(trace, 'Clear').click()
  await button(trace, 'Pause').click()
  await add(vue, 'Unseen')
  await button(trace, 'Resume').click()
  await button(react, 'Delete: Unseen').click()
  await expect(trace).toContainText('step 1 of 1')

  await page.evaluate(() =>
    addEventListener(
      'copy',
      (event) => (window.copied = event.clipboardData.getData('text/plain')),
    ),
  )
  await button(trace, 'Copy as JSON').click()
  await expect(button(trace, 'Copied')).toBeVisible()
  const { steps } = JSON.parse(await page.evaluate(() => window.copied))
  expect(steps).toMatchObject([{ title: 'Clicked “Delete: Unseen”', origin: 'react' }])
})
