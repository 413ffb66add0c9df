export const preview = (page, side) => page.frameLocator(`[title="${side} preview"]`)
export const editor = (page, side) => page.getByRole('textbox', { name: `${side} code` })

export async function write(page, side, code) {
  await editor(page, side).click()
  await page.keyboard.press('ControlOrMeta+a')
  await page.keyboard.insertText(code)
}

export const component = (body, jsx = '<p>Fine</p>') =>
  `import { useEffect, useState } from 'react'\nexport default function App() {\n${body}\nreturn ${jsx}\n}`
