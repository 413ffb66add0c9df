import {
  add,
  button,
  downloadedBy,
  expect,
  expectAccessible,
  expectNoOverflow,
  jsonFile,
  TASKS_KEY,
  test,
  titles,
} from './support/site'

for (const side of ['vue', 'react']) {
  test.describe(side, () => {
    test.beforeEach(({ page }) => page.goto(`src-${side}/index.html`))

    test('starts empty, then adds, toggles, moves, deletes and clears', async ({ page }) => {
      await expect(page.locator('.empty')).toContainText('Nothing to do yet')
      await expect(page.locator('.main, .footer')).toHaveCount(0)

      await add(page, '  One  ', '   ')
      await expect(page.getByRole('alert')).toHaveText('Type a title first.')
      await page.locator('.new-todo').fill('Two')
      await button(page, 'Add').click()
      await add(page, 'Three')
      await expect.poll(() => titles(page).allTextContents()).toEqual(['One', 'Two', 'Three'])

      await page.getByLabel('Two', { exact: true }).check()
      await expect(page.locator('li.completed')).toHaveText('Two')
      await expect(page.locator('.summary')).toHaveText('3 tasks in total, 1 completed')
      await expect(page.locator('.todo-count')).toHaveText('2 items left')

      await button(page, 'Move up: Three').click()
      await expect(titles(page)).toHaveText(['One', 'Three', 'Two'])
      await button(page, 'Delete: One').click()
      await button(page, 'Clear completed').click()
      await expect(titles(page)).toHaveText(['Three'])
      await expect(page.locator('.todo-count')).toHaveText('1 item left')

      await page.locator('.toggle-all').check()
      await expect(page.locator('.todo-count')).toHaveText('0 items left')
      await page.locator('.toggle-all').uncheck()
      await expect(page.locator('li.completed')).toHaveCount(0)
    })

    test('saves an edit on Enter and blur, discards it on Escape, and deletes on nothing', async ({
      page,
    }) => {
      const editor = page.locator('li.editing input.edit')
      await add(page, 'One', 'Two')
      for (const [text, end, expected] of [
        [' Uno ', () => editor.press('Enter'), ['Uno', 'Two']],
        ['Never', () => editor.press('Escape'), ['Uno', 'Two']],
        ['Eins', () => page.locator('h1').click(), ['Eins', 'Two']],
        ['', () => editor.press('Enter'), ['Two']],
      ]) {
        await titles(page).first().dblclick()
        await expect(editor).toBeFocused()
        await editor.fill(text)
        await end()
        await expect(titles(page)).toHaveText(expected)
      }
    })

    test('keeps the focus nearby when its control goes away', async ({ page }) => {
      await add(page, 'One', 'Two', 'Three')
      await button(page, 'Edit: Two').press('Enter')
      await page.keyboard.type('!')
      await page.keyboard.press('Enter')
      await expect(button(page, 'Edit: Two!')).toBeFocused()

      await button(page, 'Move down: One').press('Enter')
      await page.keyboard.press('Enter')
      await expect(titles(page)).toHaveText(['Two!', 'Three', 'One'])
      await expect(button(page, 'Move down: One')).toBeFocused()

      await button(page, 'Delete: Two!').press('Enter')
      await expect(page.getByLabel('Three', { exact: true })).toBeFocused()
      await button(page, 'Delete: One').press('Enter')
      await button(page, 'Delete: Three').press('Enter')
      await expect(page.locator('.new-todo')).toBeFocused()
    })

    test('keeps the filter in the URL, and searches without case or accents', async ({ page }) => {
      await add(page, 'Café', 'Tea')
      await page.getByLabel('Tea', { exact: true }).check()
      await page.getByRole('link', { name: 'Active' }).click()
      await page.getByRole('link', { name: 'Completed' }).click()
      await expect(page).toHaveURL(/#\/completed$/)
      await page.reload()
      await expect(titles(page)).toHaveText(['Tea'])
      await page.goBack()
      await expect(page.locator('.filters .selected')).toHaveText('Active')
      await page.goBack()

      await page.getByRole('searchbox').fill('CAFE')
      await expect(titles(page)).toHaveText(['Café'])
      await page.getByRole('searchbox').fill('zebra')
      await expect(page.locator('.empty')).toHaveText('No task matches “zebra”.')
    })

    test('undoes and redoes by button and key, but leaves a text field its own keys', async ({
      page,
    }) => {
      await add(page, 'One', 'Two')
      await page.locator('.search').press('ControlOrMeta+z')
      await expect(titles(page)).toHaveCount(2)
      await button(page, 'Undo').click()
      await page.keyboard.press('ControlOrMeta+z')
      await expect(titles(page)).toHaveCount(0)
      await page.keyboard.press('ControlOrMeta+Shift+z')
      await button(page, 'Redo').click()
      await expect(titles(page)).toHaveText(['One', 'Two'])
      await expect(button(page, 'Redo')).toBeDisabled()
    })

    test('loads the samples once, through failure, retry and cancel', async ({ page }) => {
      await page.clock.install()
      await page.clock.pauseAt(Date.now() + 60_000)
      const network = page.getByLabel('Network')
      await network.selectOption('slow')
      await button(page, 'Load sample tasks').click()
      await button(page, 'Cancel').press('Enter')
      await expect(button(page, 'Load sample tasks')).toBeFocused()
      await page.clock.runFor(5000)

      await network.selectOption('failing')
      await button(page, 'Load sample tasks').click()
      await page.clock.runFor(1000)
      await expect(page.getByRole('alert')).toContainText('Could not load the sample tasks')
      await expect(titles(page)).toHaveCount(0)

      await network.selectOption('normal')
      await button(page, 'Retry').click()
      await expect(titles(page)).toHaveCount(5)
      await button(page, 'Load sample tasks').click()
      await expect(page.locator('.notice.info')).toContainText('Skipped 5 tasks')
      await expect(titles(page)).toHaveCount(5)
    })

    test('treats titles as text, in their own direction and at any length', async ({ page }) => {
      await page.setViewportSize({ width: 360, height: 700 })
      await add(
        page,
        '<img src=x onerror=alert(1)>',
        'مرحبا بالعالم',
        'w'.repeat(300),
        'x'.repeat(2001),
      )
      await expect(titles(page).first()).toHaveText('<img src=x onerror=alert(1)>')
      await expect(titles(page).nth(1)).toHaveCSS('direction', 'rtl')
      await expect(page.getByRole('alert')).toContainText('at most 2,000 characters')
      await expect(page.locator('.new-todo')).toHaveValue('x'.repeat(2001))
      expect(
        await page.locator('.viewport').evaluate((list) => list.scrollWidth - list.clientWidth),
      ).toBe(0)
      await expectNoOverflow(page)
    })

    test('does not submit on the Enter that ends a composition', async ({ page, context }) => {
      const input = await context.newCDPSession(page)
      await page.locator('.new-todo').fill('に')
      await input.send('Input.dispatchKeyEvent', {
        type: 'keyDown',
        key: 'Enter',
        text: '\r',
        windowsVirtualKeyCode: 229,
      })
      await page.keyboard.insertText('ほん')
      await page.keyboard.press('Enter')
      await expect(titles(page)).toHaveText(['にほん'])
    })

    test('exports, imports by picker and drop, refuses a broken file, and undoes an import', async ({
      page,
    }) => {
      await add(page, 'Ünï')
      const backup = await downloadedBy(page, button(page, 'Export'))
      await button(page, 'Delete: Ünï').click()
      await page.locator('[type=file]').setInputFiles(jsonFile(backup))
      await expect(titles(page)).toHaveText(['Ünï'])
      expect(await downloadedBy(page, button(page, 'Export'))).toEqual(backup)

      const dataTransfer = await page.evaluateHandle(() => {
        const transfer = new DataTransfer()
        transfer.items.add(new File(['{"todos":[{"text":"Dropped","done":"false"}]}'], 'a.json'))
        return transfer
      })
      await page.locator('.task-app').dispatchEvent('drop', { dataTransfer })
      await expect(page.locator('li:not(.completed) label')).toHaveText(['Ünï', 'Dropped'])

      await page.locator('[type=file]').setInputFiles(jsonFile('[{"title":"Fine"},{}]'))
      await expect(page.getByRole('alert')).toContainText('Task 2: it has no “title”')
      await button(page, 'Undo').click()
      await expect(titles(page)).toHaveText(['Ünï'])
    })

    test('windows 10,000 tasks, and keeps an edit, the keyboard and positions working', async ({
      page,
    }) => {
      const rows = page.locator('.todo-list li')
      await button(page, 'Generate 10,000 tasks').click()
      await expect(rows.first()).toHaveAttribute('aria-setsize', '10000')
      await expect.poll(() => rows.count()).toBeLessThan(40)

      await titles(page).first().dblclick()
      await page.keyboard.type(' draft')
      await page.locator('.viewport').evaluate((list) => (list.scrollTop = list.scrollHeight))
      await expect(rows.last()).toHaveAttribute('aria-posinset', '10000')
      await expect(page.locator('.edit')).toBeFocused()
      await page.keyboard.press('Enter')
      await expect(titles(page).first()).toHaveText(/#1 draft$/)

      for (let position = 2; position <= 22; position++) {
        await expect(page.locator(`[aria-posinset="${position}"]`)).toBeAttached()
        for (let control = 0; control < 5; control++) await page.keyboard.press('Tab')
      }
      await expect(page.locator('li:focus-within')).toHaveAttribute('aria-posinset', '22')

      await add(page, 'long '.repeat(60), 'Last')
      await expect(page.getByText('Last', { exact: true })).toBeInViewport()
      const gap = () =>
        rows.evaluateAll(
          (all) => all.at(-1).offsetTop - all.at(-2).offsetTop - all.at(-2).offsetHeight,
        )
      await expect.poll(gap).toBe(0)
    })

    test('shows a new task in a long list, though the rows above it prove taller than guessed', async ({
      page,
    }) => {
      const tasks = Array.from({ length: 300 }, (_, i) => ({ title: `${'long '.repeat(60)}${i}` }))
      await page.locator('[type=file]').setInputFiles(jsonFile(JSON.stringify(tasks)))
      await expect(page.locator('.summary')).toContainText('300 tasks')
      await add(page, 'Last')
      await expect(page.getByText('Last', { exact: true })).toBeInViewport()
      await add(page, 'wraps '.repeat(60))
      await expect(page.getByText('wraps')).toBeInViewport({ ratio: 0.95 })

      await page.locator('.viewport').evaluate((list) => list.scrollTo(0, 38 * 150))
      await expect(page.getByText('wraps')).toHaveCount(0)
      await expect(page.locator('[aria-setsize]').first()).toHaveAttribute(
        'aria-posinset',
        /^1\d\d$/,
      )
    })

    test('keeps the theme over a reload, and passes axe in both', async ({ page }) => {
      await add(page, 'One', 'Two')
      await page.locator('.toggle').first().check()
      await expectAccessible(page)
      await button(page, 'Use the dark theme').click()
      await page.reload()
      await expect(page.locator('html')).toHaveAttribute('data-theme', 'dark')
      await expect(titles(page)).toHaveText(['One', 'Two'])
      await expectAccessible(page)
    })

    test('Back saves an edit whose row it hides, and the edit does not reopen', async ({
      page,
    }) => {
      await add(page, 'Milk')
      await page.getByRole('link', { name: 'Completed' }).click()
      await page.getByRole('link', { name: 'Active' }).click()
      await button(page, 'Edit: Milk').click()
      await page.keyboard.type(' and eggs')
      await page.goBack()
      await expect(page.locator('.filters .selected')).toHaveText('Completed')
      await expect(titles(page)).toHaveCount(0)
      await expect(page.locator('.new-todo')).toBeFocused()
      await page.goForward()
      await expect(titles(page)).toHaveText(['Milk and eggs'])
    })

    test('opens with the focus in the new-task field', async ({ page }) => {
      await expect(page.locator('.new-todo')).toBeFocused()
    })

    test('keeps the text of an edit too long to save when its row leaves', async ({ page }) => {
      await add(page, 'Milk')
      await button(page, 'Edit: Milk').click()
      await page.locator('.edit').fill('x'.repeat(2001))
      await page.getByRole('link', { name: 'Completed' }).click()
      await page.getByRole('link', { name: 'All' }).click()
      await add(page, 'Eggs')
      await expect(titles(page)).toHaveText(['Milk', 'Eggs'])
      await expect(page.getByLabel('Unsaved text')).toHaveValue('x'.repeat(2001))
      await button(page, 'Dismiss').click()
      await expect(page.getByRole('alert')).toHaveCount(0)
    })

    test('an open editor loses nothing to another tab’s rename, move or delete', async ({
      page,
    }) => {
      const fromAnotherTab = (...tasks) =>
        page.evaluate(
          ([key, list]) => {
            localStorage.setItem(key, JSON.stringify(list))
            dispatchEvent(new StorageEvent('storage', { key }))
          },
          [TASKS_KEY, tasks.map((title) => ({ id: title[0], title, completed: false }))],
        )
      const editor = page.locator('.edit')
      await fromAnotherTab('Apples', 'Bread', 'Cheese')
      await button(page, 'Edit: Apples').click()
      await fromAnotherTab('Apricots', 'Buns', 'Cheese')
      await expect(titles(page)).toHaveText(['Buns', 'Cheese'])
      await editor.blur()
      await expect(titles(page)).toHaveText(['Apricots', 'Buns', 'Cheese'])

      await button(page, 'Edit: Apricots').click()
      await page.keyboard.type(', dr')
      await fromAnotherTab('Buns', 'Cheese', 'Apricots')
      await expect(page.locator('.todo-list li').last()).toHaveClass('editing')
      await page.keyboard.type('ied')
      await expect(editor).toHaveValue('Apricots, dried')

      await fromAnotherTab()
      await expect(page.getByLabel('Unsaved text')).toHaveValue('Apricots, dried')
    })

    test('gives up on a stalled fetch, and retries after the parser failed to load', async ({
      page,
      expectedTrouble,
    }) => {
      expectedTrouble.push(/Failed to load resource/)
      await page.clock.install()
      // The routes stay in place throughout: a request can hang if one ends as it begins.
      let trouble = 'stalled'
      await page.route('**/sample-tasks*', async (route) => {
        if (trouble !== 'stalled')
          await route.fulfill({ json: { todos: [{ id: 1, todo: 'Milk' }], total: 254 } })
      })
      await page.route('**/worker-*.js', (route) =>
        trouble === 'no parser' ? route.fulfill({ status: 503 }) : route.continue(),
      )
      await Promise.all([
        page.waitForRequest('**/sample-tasks*'),
        button(page, 'Load sample tasks').click(),
      ])
      await page.clock.fastForward(11_000)
      await expect(page.getByRole('alert')).toContainText('did not answer within 10 seconds')

      trouble = 'no parser'
      await button(page, 'Retry').click()
      await expect(page.getByRole('alert')).toContainText('could not be loaded')
      trouble = 'none'
      await button(page, 'Retry').click()
      await expect(titles(page)).toHaveText(['Milk'])
      await expect(page.locator('.notices')).toContainText('one page of a longer list: 1 of 254')
    })

    test('the list stays where it was scrolled to as it crosses into a window', async ({
      page,
    }) => {
      const tasks = Array.from({ length: 151 }, (_, i) => ({ title: `Task ${i}` }))
      await page.locator('[type=file]').setInputFiles(jsonFile(JSON.stringify(tasks)))
      await page.locator('.viewport').evaluate((list) => list.scrollTo(0, 38 * 80))
      await button(page, 'Delete: Task 82').click()
      await expect(titles(page)).toHaveCount(150)
      await page.keyboard.press('ControlOrMeta+z')
      await expect(page.getByText('Task 82', { exact: true })).toBeInViewport()
      await expect(page.getByLabel('Task 83', { exact: true })).toBeFocused()
    })
  })
}
