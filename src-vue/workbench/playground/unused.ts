import { entryOf } from '../../../shared/sandbox/project/entry'
import { finderOf } from '../../../shared/sandbox/project/finder'
import { withImports } from '../../../shared/sandbox/project/imports'
import type { Files } from '../../../shared/sandbox/program'

/** Components that were brought in beside an app that shows none of them, as a project of their own. */
export function unusedArrivals(files: Files, added: string[]): Files | undefined {
  const present = added.filter((path) => Object.hasOwn(files, path))
  const components = present.filter((path) => path.endsWith('.vue'))
  const start = entryOf(files)
  if (!start || components.length === 0) return undefined
  const sources = { ...finderOf('vue', files), read: (path: string) => files[path] }
  const shown = withImports([start.entry], sources)
  if (components.some((path) => shown.has(path))) return undefined
  return Object.fromEntries([...withImports(present, sources)].map((path) => [path, files[path]!]))
}
