import MiniSearch from 'minisearch'
import type { SearchEntry } from './lesson'

const MAX_RESULTS = 7
const BOOST = { keywords: 6, title: 5, slug: 4, idioms: 3, summary: 2 }
const HEAD = Object.keys(BOOST)

/** `<Teleport>`, `nextTick()` and `$attrs` are searched for as people write them. */
const bare = (word: string): string =>
  word
    .toLowerCase()
    .replace(/[<>()$/]/g, '')
    .trim()

/** The words of a question that say nothing about its subject. */
const FILLER = new Set(
  'a an and are can do does how i in into is it its my of on the this to what when why with react vue'.split(
    ' ',
  ),
)

/** "methods", "calling" and "called" find "method" and "call". Prefix search does the rest. */
function stem(term: string): string | null {
  const word = term.toLowerCase()
  if (FILLER.has(word)) return null
  return word.length > 4 ? word.replace(/(?<=\w{3})(ing|ed|(?<!s)s)$/, '') : word
}

export function createSearch(entries: SearchEntry[]): (query: string) => SearchEntry[] {
  const index = new MiniSearch<SearchEntry>({
    idField: 'slug',
    fields: [...HEAD, 'body'],
    tokenize: (text) => text.split(/[^\p{L}\p{N}]+/u),
    processTerm: stem,
    searchOptions: {
      boost: BOOST,
      prefix: true,
      fuzzy: (term) => term.length > 4 && 0.2,
    },
  })
  index.addAll(entries)

  return (query) => {
    // A lesson that claims the very word comes first; of several, the one that lists it earliest.
    const rank = ({ keywords }: SearchEntry): number => keywords.map(bare).indexOf(bare(query))
    const exact = entries.filter((entry) => rank(entry) !== -1).sort((a, b) => rank(a) - rank(b))
    // Nearly every lesson's text has common words such as "state", so the text counts last.
    const close = [
      index.search(query, { combineWith: 'AND', fields: HEAD }),
      index.search(query, { combineWith: 'OR', boost: { ...BOOST, body: 0.5 } }),
    ]
      .flat()
      .map(({ id }) => entries.find(({ slug }) => slug === id)!)
    return [...new Set([...exact, ...close])].slice(0, MAX_RESULTS)
  }
}
