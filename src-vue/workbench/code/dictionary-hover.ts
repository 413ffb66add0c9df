import type { Extension } from '@codemirror/state'
import { hoverTooltip } from '@codemirror/view'
import namesUrl from 'virtual:dictionary-names-url'
import { pathOfName, type EntrySummary } from '../../../shared/dictionary/entry'
import { once } from '../sandbox/downloads'
import { element } from './description'
import { entryFor, vueNameAt } from './vue-names'

const loaded = new Map<string, Promise<EntrySummary[]>>()

/** By `fetch`, because a browser remembers an `import()` that failed. */
async function fetchNames(): Promise<EntrySummary[]> {
  const response = await fetch(namesUrl)
  return (await response.json()) as EntrySummary[]
}

/** Over a name of Vue's, what the dictionary says of it. */
export const dictionaryHover: Extension = hoverTooltip(
  async ({ state }, position, side) => {
    const name = vueNameAt(state, side < 0 ? position - 1 : position)
    if (!name) return null
    const entries = await once(loaded, namesUrl, fetchNames).catch(() => undefined)
    const found = entries && entryFor(entries, name)
    if (entries && !found) return null

    const link = { href: `#${pathOfName(found?.name ?? name.name)}` }
    const dom = element(
      'div',
      { className: 'description' },
      element(
        'p',
        {},
        found?.entry.summary ?? 'Could not load the dictionary. Point at the name again to retry.',
      ),
      element('a', link, `${found?.name ?? name.name} in the dictionary`),
    )
    return { pos: name.from, end: name.to, create: () => ({ dom }) }
  },
  { hideOnChange: true },
)
