import type * as t from '@babel/types'
import type { ReadingHooks } from '../1-read/library'
import type { Project } from '../1-read/project/project'
import type { Source } from '../1-read/project/source'
import type { Unit } from '../1-read/unit'
import type { ElementNode } from '../syntax/template'
import type { Variable } from '../syntax/variable'
import type { Reader } from './setup/declarations'
import type { Context, Edges } from './template/context'
import type { Target } from './template/draft'

/** One of Vue's libraries. The phases ask each in turn, and know none by name. */
export interface Library extends ReadingHooks {
  /** Rewrites a component or a composable in Vue's own terms, before its declarations are read. */
  open?(unit: Unit): void
  /** Takes a `const x = useSomething()` at the top of a component or a composable. */
  reader?(unit: Unit): Reader
  /** A component of the library's that becomes one React component. `variable` is what the tag names. */
  target?(name: string, variable: Variable | undefined, context: Context): Target | undefined
  /** A component of the library's that becomes something else. */
  element?(node: ElementNode, context: Context, edges: Edges): t.Expression | undefined
  /** What a component of the library's renders at its top, which scoped styles can reach. */
  rootOf?(node: ElementNode, source: Source): ElementNode | undefined
  /** Rewrites the statements of a component or a composable, before the passes. */
  statements?(unit: Unit): void
  /** Rewrites a script's top level. */
  module?(source: Source): void
  /** Rewrites the uses that are left in a script once its composables are hooks. */
  outside?(source: Source): void
  /** Whether an imported value is one that only a component or a hook can now read. */
  needsHook?(variable: Variable, source: Source): boolean
  /** Flags an import that is still used where it can no longer work, and says if it did. */
  flagImport?(variable: Variable, place: t.Node, source: Source): boolean
  /** Whether this is what `app.use` is given for it. */
  isPlugin?(node: t.Node, source: Source): boolean
  /** The packages that its output imports, with their versions. */
  dependencies?: Record<string, string>
  /** The same, where a version depends on the project's own. */
  dependenciesFor?(packages: Record<string, string>): Record<string, string>
  /** Puts its provider around the app. */
  wrapApp?(markup: t.Expression, source: Source): t.Expression
  /** The same for a root component that came with no main file. */
  wrapRoot?(unit: Unit): void
  /** The new text of a file that is not code, such as its messages. */
  data?(path: string, project: Project): string | undefined
  /** The files that serve the whole app. */
  files?(project: Project): (Source | undefined)[]
}

export const librariesOf = (source: Source): Library[] => source.project.libraries

/** The first answer that any library gives. */
export function askLibraries<T>(
  source: Source,
  ask: (library: Library) => T | undefined,
): T | undefined {
  for (const library of librariesOf(source)) {
    const answer = ask(library)
    if (answer) return answer
  }
  return undefined
}
