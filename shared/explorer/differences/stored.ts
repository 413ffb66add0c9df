import { quote } from '../../mirror/difference'
import { familyOf, type View } from '../view'
import { parseOrKeep, unlikeFields, withoutIndexes } from './data'
import { unlike, type Difference } from './difference'

/** Vue Router keeps the same in the history's state. */
const ROUTERS_OWN = /^sessionStorage (react-router-scroll-positions|remix-router-transitions)$/

/** Whether a key still holds what was put there as part of the page appeared. */
function isAsMounted(views: View[], key: string): boolean {
  const first = views.findIndex(({ stored }) => key in stored)
  if (views[first]!.stored[key] !== views.at(-1)!.stored[key]) return false
  if (first === 0) return true
  const shown = new Set(views[first - 1]!.slots.map(familyOf))
  return views[first]!.slots.some((slot) => !shown.has(familyOf(slot)))
}

/** Each list of views ends with the one to compare. */
export function storedDifferences(original: View[], port: View[]): Difference[] {
  const [ours, theirs] = [original.at(-1)!.stored, port.at(-1)!.stored]
  const never = (views: View[], key: string): boolean =>
    views.every(({ stored }) => !(key in stored))

  return [...new Set([...Object.keys(ours), ...Object.keys(theirs)])].flatMap((key) => {
    const [a, b] = [ours[key], theirs[key]]
    if (a === b || ROUTERS_OWN.test(key)) return []
    const [store, name] = key.split(/ (.*)/s) as [string, string]
    const where = store === 'cookie' ? `the cookie ${quote(name)}` : `${quote(name)} in ${store}`
    if (a !== undefined && b !== undefined)
      return unlikeFields(parseOrKeep(a), parseOrKeep(b), key).flatMap(({ path, phrases }) =>
        unlike(
          'stored',
          `${key} ${withoutIndexes(path)}`,
          phrases,
          (phrase) => `stores ${where} with ${phrase}`,
          '',
        ),
      )

    // An effect also runs on mount, where a watcher waits. Saving a default early harms nobody.
    const isEarly =
      a === undefined
        ? never(original, key) && isAsMounted(port, key)
        : never(port, key) && original[0]!.stored[key] === a
    const subjects = [a, b].map((value) => (value === undefined ? value : key))
    return isEarly
      ? []
      : unlike('stored', key, [subjects[0], subjects[1]], () => `stores ${where}`, 'does not')
  })
}
