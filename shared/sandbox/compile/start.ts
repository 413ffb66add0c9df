import { isTest } from '../file-names.ts'
import { TEST_RUNNER } from '../libraries.ts'
import { BRIDGE, type Files } from '../program.ts'
import { impliedStyles, pageOf, type Entry } from '../project/entry.ts'
import { bodyOf } from './page.ts'

/** The module that the bundle starts from. It hands the entry's exports to the frame. */
export function startModule(files: Files, start: Entry): string {
  const quote = (path: string): string => JSON.stringify(`./${path}`)
  const page = pageOf(files)
  const tests = start.kind === 'tests' ? Object.keys(files).filter(isTest) : []
  return [
    start.kind === 'tests' ? `import '${TEST_RUNNER}'` : '',
    ...[...(page ? [page] : []), ...impliedStyles(files, start), ...tests].map(
      (path) => `import ${quote(path)}`,
    ),
    `import * as entry from ${quote(start.entry)}`,
    `${BRIDGE}.exports = entry`,
  ].join('\n')
}

/** The page's own markup, or else the element that the code looks for. */
export function startHtml(files: Files, code: string): string {
  const page = pageOf(files)
  if (page) return bodyOf(files[page]!)
  return `<div id="app"></div>${/"#?root"/.test(code) ? '<div id="root"></div>' : ''}`
}
