import { encodeShare } from '../../../shared/sandbox/share'

export const preview = (page, side) => page.frameLocator(`[title="${side} preview"]`)
export const editor = (page, side) => page.getByRole('textbox', { name: `${side} code` })

/** The mark shows once both previews have reported. Before that, a gesture may have no follower. */
export const bothRunning = (page) => page.locator('[data-output]').waitFor()

export async function write(page, side, code) {
  await editor(page, side).click()
  await page.keyboard.press('ControlOrMeta+a')
  await page.keyboard.insertText(code)
}

/** Runs code from a share link, so that the first compile is of this code. */
export async function runShared(page, code) {
  await page.goto(`index.html#/playground?share=${await encodeShare(code)}`)
  await page.getByRole('button', { name: 'Run', exact: true }).click()
}

export const component = (body, jsx = '<p>Fine</p>') =>
  `import { useEffect, useState } from 'react'\nexport default function App() {\n${body}\nreturn ${jsx}\n}`
