import type { Extension } from '@codemirror/state'
import { hoverTooltip } from '@codemirror/view'
import { pathOfName } from '../../../shared/dictionary/entry'
import { element } from './description'
import { entryFor, vueNameAt } from './vue-names'

/** Over a name of Vue's, what the dictionary says of it. */
export const dictionaryHover: Extension = hoverTooltip(
  async ({ state }, position, side) => {
    const name = vueNameAt(state, side < 0 ? position - 1 : position)
    if (!name) return null
    const entries = await import('virtual:dictionary-names').catch(() => undefined)
    const found = entries && entryFor(entries.default, name)
    if (entries && !found) return null

    const link = { href: `#${pathOfName(found?.name ?? name.name)}` }
    const dom = element(
      'div',
      { className: 'description' },
      element(
        'p',
        {},
        found?.entry.summary ?? 'Could not load the dictionary. Reload the page to try again.',
      ),
      element('a', link, `${found?.name ?? name.name} in the dictionary`),
    )
    return { pos: name.from, end: name.to, create: () => ({ dom }) }
  },
  { hideOnChange: true },
)
