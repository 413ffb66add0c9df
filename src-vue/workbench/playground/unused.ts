import { entryOf } from '../../../shared/sandbox/project/entry'
import { withImports } from '../../../shared/sandbox/project/paths'
import type { Files } from '../../../shared/sandbox/program'

/** Components that were brought in beside an app that shows none of them, as a project of their own. */
export function unusedArrivals(files: Files, added: string[]): Files | undefined {
  const present = added.filter((path) => Object.hasOwn(files, path))
  const components = present.filter((path) => path.endsWith('.vue'))
  const start = entryOf(files)
  if (!start || components.length === 0) return undefined
  const shown = withImports('vue', files, [start.entry])
  if (components.some((path) => shown.has(path))) return undefined
  return Object.fromEntries(
    [...withImports('vue', files, present)].map((path) => [path, files[path]!]),
  )
}
