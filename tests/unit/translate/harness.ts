// Runs a Vue app and its translation through the same gestures, and compares what each shows.
import { expect, vi } from 'vitest'
import * as vue from 'vue'
import { findHabits } from '../../../shared/sandbox/habits/find'
import { translate } from '../../../src-vue/translate'
import { record } from './support/record'

export * from './support/gestures'
export * from './support/record'

export const component = (script, template, attributes = 'setup') =>
  `<script ${attributes}>\n${script}\n</script>\n\n<template>\n${template}\n</template>\n`

/** An App.vue. Vue's functions are imported for it. */
export const app = (script, template, attributes) => ({
  'App.vue': component(withImports(script), template, attributes),
})

export function withImports(script) {
  const names = Object.keys(vue).filter(
    (name) =>
      !name.startsWith('define') &&
      name !== 'withDefaults' &&
      new RegExp(`(?<![.\\w]|function )${name}[(<]`).test(script) &&
      !new RegExp(`${name}\\(.*\\) \\{`).test(script.replace(/=>.*/g, '')),
  )
  return names.length > 0 ? `import { ${names.join(', ')} } from 'vue'\n${script}` : script
}

/** Asserts that the translation needs no person, draws no hint or warning, and ends on `lastPage` as Vue does. */
export async function expectSame(files, gestures, lastPage, describe) {
  const result = await translate(files)
  const output = Object.values(result.files).join('\n')
  const manual = result.notes.filter(({ kind }) => kind === 'manual')
  expect(manual, `${manual[0]?.message}\n${output}`).toEqual([])
  for (const [path, text] of Object.entries(result.files))
    if (path.endsWith('.tsx')) expect(findHabits(text), text).toEqual([])

  const original = await record('vue', files, gestures, describe)
  expect(original.at(-1)).toBe(lastPage)
  const warn = vi.spyOn(console, 'error').mockImplementation(() => {})
  try {
    const pages = await record('react', result.files, gestures, describe)
    expect(pages, [output, original, pages].join('\n')).toEqual(original)
    expect(warn.mock.calls, `${warn.mock.calls[0]}\n${output}`).toEqual([])
  } finally {
    warn.mockRestore()
  }
  return result
}
