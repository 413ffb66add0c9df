import names from 'virtual:dictionary-names'
import { entriesNamed, GROUPS, pathOfName } from '../../../shared/dictionary/entry'
import { searchLessons } from '../lessons/search'

const MAX_ENTRIES = 2
const MAX_RESULTS = 7

export interface Result {
  path: string
  title: string
  /** Where it is from. */
  kind: string
  summary: string
}

/** The entry for an exact name comes first, and then the lessons. */
export function searchSite(query: string): Result[] {
  const entries = entriesNamed(names, query.trim()).slice(0, MAX_ENTRIES)
  return [
    ...entries.map(({ entry, name }) => ({
      path: pathOfName(name),
      title: name,
      kind: entries.length > 1 ? `Dictionary: ${GROUPS[entry.group]}` : 'Dictionary',
      summary: entry.summary,
    })),
    ...searchLessons(query).map(({ slug, title, summary }) => ({
      path: `/lessons/${slug}`,
      title,
      kind: 'Lesson',
      summary,
    })),
  ].slice(0, MAX_RESULTS)
}
