import { readSteps } from '../../tooling/capstone/read'
import { editor, write } from './support/editor'
import { button, downloadedBy, expect, test } from './support/site'

const [first] = readSteps()

test('a solved step carries the learner’s code into the next, and into the export', async ({
  page,
}) => {
  await page.goto('index.html#/capstone')
  await page.getByRole('link', { name: 'Start', exact: true }).click()
  await write(page, 'React', `// My own\n${first.solution['App.tsx']}`)
  await button(page, 'Check').click()
  await page.locator('[data-verdict=passed]').getByRole('link').click()

  await expect(page).toHaveURL(/#\/capstone\/props$/)
  await expect(editor(page, 'React')).toContainText('My own')
  await button(page, 'Start from ours').click()
  await expect(editor(page, 'React')).not.toContainText('My own')
  await button(page, 'Start from my code').click()
  await expect(editor(page, 'React')).toContainText('My own')

  await page.getByRole('link', { name: 'Lessons', exact: true }).click()
  const { drafts, progress } = JSON.parse(await downloadedBy(page, button(page, 'Export my work')))
  expect(drafts['capstone/props'].files['App.tsx']).toContain('My own')
  expect(progress['capstone/markup']).toBe('solved')
})

test('the last step gives the project as a zip', async ({ page }) => {
  await page.goto('index.html#/capstone/test')
  const zip = String(await downloadedBy(page, button(page, 'Download the project')))
  for (const name of ['package.json', 'TaskItem.tsx', 'tasks.test.ts']) expect(zip).toContain(name)
})
