import { isTest } from '../file-names.ts'
import { PUBLIC_IMAGES, TEST_RUNNER, XHR } from '../own-libraries.ts'
import type { Files } from '../program.ts'
import { isAsset } from '../project/assets.ts'
import { impliedStyles, pageOf, type Entry } from '../project/entry.ts'
import { bodyOf } from './page.ts'

export const isPublicImage = (path: string): boolean => path.startsWith('public/') && isAsset(path)

/** The module that the bundle starts from. It hands the entry's exports to the frame. */
export function startModule(files: Files, start: Entry): string {
  const quote = (path: string): string => JSON.stringify(`./${path}`)
  const page = pageOf(files)
  const tests = start.kind === 'tests' ? Object.keys(files).filter(isTest) : []
  const sendsXhr = Object.entries(files).some(
    ([path, text]) => !isAsset(path) && /XMLHttpRequest|['"]axios['"]/.test(text),
  )
  return [
    sendsXhr ? `import '${XHR}'` : '',
    Object.keys(files).some(isPublicImage) ? `import '${PUBLIC_IMAGES}'` : '',
    start.kind === 'tests' ? `import '${TEST_RUNNER}'` : '',
    ...[...(page ? [page] : []), ...impliedStyles(files, start), ...tests].map(
      (path) => `import ${quote(path)}`,
    ),
    `import * as entry from ${quote(start.entry)}`,
    'export { entry }',
  ].join('\n')
}

/** The page's own markup, or else the element that the code looks for. */
export function startHtml(files: Files, code: string): string {
  const page = pageOf(files)
  if (page) return bodyOf(files[page]!)
  return `<div id="app"></div>${/"#?root"/.test(code) ? '<div id="root"></div>' : ''}`
}
