import { readDictionary } from '../../../tooling/dictionary/read'

/** The entries that have code on both sides. */
export const pairs = readDictionary().filter(({ snippets }) => snippets.vue && snippets.react)

export const importSnippet = (path) => import(/* @vite-ignore */ `../../../${path}`)

/** A React snippet's one component. */
export function componentIn(module) {
  const components = Object.entries(module).filter(([name]) => /^[A-Z]/.test(name))
  return module.default ?? components.at(-1)?.[1]
}
