import { pairsOf } from '../../mirror/align'
import { quote } from '../../mirror/difference'
import { familyOf, routeOf, type View } from '../view'
import type { Difference } from './difference'

/** The order of a query, and whether a space is `+` or `%20`, are the router's business. */
export const tidyAddress = (address: string): string =>
  address.replace(/\?([^#]*)/g, (_, search: string) => {
    const query = new URLSearchParams(search)
    query.sort()
    return query.size > 0 ? `?${query}` : ''
  })

/** Where links of one name lead, which saves following each. */
export function linkDifferences(original: View, port: View): Difference[] {
  const [ours, theirs] = [original.links ?? [], port.links ?? []]
  const namesOf = ({ screen, links = [] }: View): string[] =>
    links.map(({ at }) => screen[at]!.text)

  return pairsOf(namesOf(original), namesOf(port)).flatMap(([i, j]): Difference[] => {
    const [a, b] = [ours[i]!, theirs[j]!]
    const subjects: [string, string] = [tidyAddress(a.address), tidyAddress(b.address)]
    if (subjects[0] === subjects[1]) return []
    const [{ text }, slot] = [original.screen[a.at]!, original.slots[a.at]!]
    const name = text ? `the link ${quote(text)}` : 'a link'
    return [
      {
        kind: 'link',
        sides: [
          { says: `points ${name} at ${subjects[0]}`, at: a.at },
          { says: `points ${name} at ${subjects[1]}`, at: b.at },
        ],
        place: familyOf(slot),
        subjects,
        spots: [`link ${routeOf(original.address)} ${slot}`],
      },
    ]
  })
}
