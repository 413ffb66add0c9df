import MiniSearch from 'minisearch'
import type { SearchEntry } from './lesson'

const MAX_RESULTS = 7

/** `<Teleport>`, `nextTick()` and `$attrs` are searched for as people write them. */
const bare = (word: string): string =>
  word
    .toLowerCase()
    .replace(/[<>()$/]/g, '')
    .trim()

export function createSearch(entries: SearchEntry[]): (query: string) => SearchEntry[] {
  const index = new MiniSearch<SearchEntry>({
    idField: 'slug',
    fields: ['slug', 'title', 'keywords', 'idioms', 'summary', 'body'],
    tokenize: (text) => text.split(/[^\p{L}\p{N}]+/u),
    searchOptions: {
      boost: { keywords: 6, title: 5, slug: 4, idioms: 3, summary: 2 },
      prefix: true,
      fuzzy: (term) => term.length > 4 && 0.2,
    },
  })
  index.addAll(entries)

  return (query) => {
    // A lesson that claims the very word comes first; of several, the one that lists it earliest.
    const rank = ({ keywords }: SearchEntry): number => keywords.map(bare).indexOf(bare(query))
    const exact = entries.filter((entry) => rank(entry) !== -1).sort((a, b) => rank(a) - rank(b))
    const close = (['AND', 'OR'] as const)
      .flatMap((combineWith) => index.search(query, { combineWith }))
      .map(({ id }) => entries.find(({ slug }) => slug === id)!)
    return [...new Set([...exact, ...close])].slice(0, MAX_RESULTS)
  }
}
