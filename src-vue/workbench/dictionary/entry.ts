import type { Lines } from '../../../shared/code/tokens'
import type { EntrySummary } from '../../../shared/dictionary/entry'
import type { PerFramework } from '../../../shared/helpers/framework'

/** An entry as the build hands it to the page. */
export interface Entry extends EntrySummary {
  /** Stands in for the group's title: for a short page, or for a library's many types. */
  title?: string
  lesson: string
  docs: PerFramework<string>
  /** Both are HTML, from the entry's Markdown. */
  answer: string
  caveat: string
  snippets: PerFramework<Lines | undefined>
}
