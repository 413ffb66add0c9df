// Each kind of user's way through the site, with no pointer.
import { readLesson } from '../../tooling/lessons/read'
import { button, expect, expectBoth, openView, region, STARTERS, test } from './support/site'

const MAX_STOPS = 12

/** Fails if the control is more than a few stops away. */
async function pressUntilOn(page, control, key) {
  for (let stop = 0; stop < MAX_STOPS; stop++) {
    await page.keyboard.press(key)
    if (await control.evaluateAll((found) => found.includes(document.activeElement))) return
  }
  throw new Error(`${control} is more than ${MAX_STOPS} stops away.`)
}

/** Keys do not wait, and would pass the place of a control that has yet to load. */
async function tabTo(page, control, key = 'Tab') {
  await expect(control).toBeAttached()
  await pressUntilOn(page, control, key)
}

async function skipTo(page, name) {
  // The links to the regions are made only once the focus reaches them.
  await pressUntilOn(page, button(page, `Skip to ${name}`), 'Tab')
  await expect(button(page, `Skip to ${name}`)).toBeInViewport()
  await page.keyboard.press('Enter')
}

async function replaceCode(page, code) {
  await page.keyboard.press('ControlOrMeta+a')
  await page.keyboard.insertText(code)
}

test('a presenter skips to a side, and to the trace', async ({ page }) => {
  await openView(page)
  await expectBoth(page, STARTERS)
  await expect(button(page, 'Skip to the page')).not.toBeInViewport()
  await skipTo(page, 'React')
  await tabTo(page, region(page, 'React').locator('.new-todo'))
  await page.keyboard.type('By keyboard\n')
  await expectBoth(page, [...STARTERS, 'By keyboard'])

  await page.keyboard.press('F6')
  await tabTo(page, page.getByRole('radio', { name: 'memo', exact: true }))
  await page.keyboard.press('Shift+F6')
  await expect(region(page, 'React')).toBeFocused()
})

test('the tour keeps each step’s renders in view, and Escape ends it', async ({ page }) => {
  await openView(page)
  await skipTo(page, 'the page')
  await tabTo(page, button(page, 'Take the tour'))
  await page.keyboard.press('Enter')
  await expect(button(page, 'Next')).toBeFocused()
  await page.keyboard.press('Enter')
  await expect(page.locator('[data-name="tasks/toggled"]').first()).toBeVisible()
  await expect(page.locator('[data-kind=render]').first()).toBeInViewport({ ratio: 1 })
  await page.keyboard.press('Escape')
  await expect(button(page, 'Take the tour')).toBeFocused()
})

test('a learner pages through lessons without losing their place', async ({ page }) => {
  await openView(page, '#/lessons/jsx')
  await skipTo(page, 'the page')
  const list = page.getByRole('combobox', { name: 'Go to lesson' })
  await tabTo(page, list)
  for (const key of ['ArrowDown', 'ArrowDown', 'Enter']) await page.keyboard.press(key)
  await expect(page.getByRole('heading', { level: 1 })).toHaveText('Lists and keys')
  await expect(list).toBeFocused()

  await tabTo(page, page.locator('[rel=next]'))
  for (const slug of ['events', 'styling']) {
    await page.keyboard.press('Enter')
    await expect(list).toHaveValue(slug)
    await expect(page.locator('[rel=next]')).toBeFocused()
  }
})

test('a learner checks from the editor, and goes on once the code passes', async ({ page }) => {
  await openView(page, '#/lessons/emit/exercise')
  const editor = page.getByRole('textbox', { name: 'React code' })
  await expect(editor).toBeVisible()
  await skipTo(page, 'React')
  await page.keyboard.press('ControlOrMeta+Enter')
  await expect(page.locator('[data-verdict=failed]')).toBeVisible()
  await expect(editor).toBeFocused()
  await expect(button(page, 'Reset'), 'the key adds no line').toBeDisabled()

  await replaceCode(page, readLesson('emit').exercises[0].solution['App.tsx'])
  await page.keyboard.press('ControlOrMeta+Enter')
  await expect(page.locator('[data-verdict=passed]').getByRole('link')).toBeFocused()
})

test('a developer brings a component, and looks at the samples without losing it', async ({
  page,
}) => {
  await openView(page, '#/playground')
  const editor = page.getByRole('textbox', { name: 'Vue code' })
  await expect(editor).toBeVisible()
  await skipTo(page, 'Vue')
  await replaceCode(page, '<template><button>Mine</button></template>')
  await page.keyboard.press('ControlOrMeta+Enter')
  await expect(page.locator('[data-verdict=failed]')).toBeVisible()

  await page.keyboard.press('Escape')
  await tabTo(page, button(page, 'Translate to React'), 'Shift+Tab')
  await page.keyboard.press('Enter')
  await expect(page.locator('[data-verdict=passed]')).toBeVisible()

  await tabTo(page, page.getByRole('combobox', { name: 'Try a sample' }), 'Shift+Tab')
  await page.keyboard.press('ArrowDown')
  await page.keyboard.press('Escape')
  await expect(editor).toContainText('Mine')
})
