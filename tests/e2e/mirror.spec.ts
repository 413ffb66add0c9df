import {
  add,
  button,
  expect,
  expectBoth,
  openView,
  region,
  showTools,
  STARTERS,
  test,
  titles,
} from './support/site'

for (const [lead, follow] of [
  ['Vue', 'React'],
  ['React', 'Vue'],
]) {
  test.describe(`${lead} leads`, () => {
    let leader, follower, trace

    test.beforeEach(async ({ page }) => {
      await openView(page)
      ;[leader, follower, trace] = [lead, follow, 'Trace'].map((name) => region(page, name))
    })

    test('typing shows both idioms, and the leader keeps its focus, caret and composition', async ({
      page,
      context,
    }) => {
      await leader.locator('.new-todo').pressSequentially('Mlk')
      await page.keyboard.press('ArrowLeft')
      await page.keyboard.press('ArrowLeft')
      await page.keyboard.type('ii')
      await expect(follower.locator('.new-todo')).toHaveValue('Miilk')
      await expect(trace.locator('[data-kind=event]')).toHaveText([
        /v-model.*Miilk/,
        /onChange.*Miilk/,
      ])

      const input = await context.newCDPSession(page)
      await input.send('Input.imeSetComposition', {
        text: 'に',
        selectionStart: 1,
        selectionEnd: 1,
      })
      await expect(leader.locator('.new-todo')).toHaveValue('Miiにlk')
      await expect(follower.locator('.new-todo')).toHaveValue('Miilk')
      await input.send('Input.insertText', { text: '日' })
      await expect(follower.locator('.new-todo')).toHaveValue('Mii日lk')

      await page.keyboard.press('Enter')
      await expectBoth(page, [...STARTERS, 'Mii日lk'])
      await expect(follower.locator('.new-todo')).toHaveValue('')
      const actions = trace.locator('[data-name="tasks/added"] code')
      await expect(actions).toHaveCount(2)
      expect(new Set(await actions.allTextContents()).size).toBe(1)
    })

    test('both editors open, and each way of ending an edit ends both, once', async ({ page }) => {
      const endings = {
        '1': () => page.keyboard.press('Enter'),
        '2': () => leader.locator('.summary').click(),
        '3': () => follower.locator('.search').click(),
        ' dropped': () => page.keyboard.press('Escape'),
      }
      for (const [typed, end] of Object.entries(endings)) {
        await titles(leader).first().dblclick()
        await expect(follower.locator('.edit')).toBeVisible()
        await expect(leader.locator('.edit')).toBeFocused()
        await page.keyboard.type(typed)
        await expect(follower.locator('.edit')).toHaveValue(new RegExp(`${typed}$`))
        await end()
        await expect(page.locator('.edit')).toHaveCount(0)
      }
      await expect(button(leader, 'Edit: Learn Vue123')).toBeFocused()
      await page.keyboard.press('ControlOrMeta+z')
      await expectBoth(page, ['Learn Vue12', ...STARTERS.slice(1)])
      await expect(page.getByRole('alert')).toHaveCount(0)
    })

    test('there is one download, one file picker, and one voice', async ({ page }) => {
      const heard = []
      page.on('download', () => heard.push('download'))
      page.on('filechooser', () => heard.push('picker'))
      await showTools(page)
      await button(leader, 'Export').click()
      await button(leader, 'Import').click()
      await expect(trace.getByRole('heading', { level: 3 })).toBeVisible()
      await add(leader, ' ')
      await expect(follower.getByRole('alert')).toHaveAttribute('aria-live', 'off')
      await expect(follower.locator('.summary')).toHaveAttribute('aria-live', 'off')
      await expect(leader.locator('.app-root [aria-live]')).toHaveCount(0)
      await expect.poll(() => heard.sort()).toEqual(['download', 'picker'])
    })

    test('a row that the other side has scrolled away crosses as an action, and the step says so', async ({
      page,
    }) => {
      await showTools(page)
      await button(leader, 'Generate 1,000 tasks').click()
      await expect(follower.locator('.summary')).toContainText('1,003 tasks')
      await follower.locator('.viewport').evaluate((list) => (list.scrollTop = 9000))
      await expect(follower.getByLabel('Learn React', { exact: true })).toHaveCount(0)
      await leader.getByLabel('Learn React', { exact: true }).click()
      await expect(trace).toContainText('No twin element here, so the action crossed instead.')
      await expect(
        trace.locator(`[data-kind=event][data-framework=${follow.toLowerCase()}]`),
      ).toHaveCount(0)
      await expect(follower.locator('.summary')).toHaveText('1,003 tasks in total, 335 completed')
      expect(await follower.locator('.viewport').evaluate((list) => list.scrollTop)).toBe(9000)
    })
  })
}
