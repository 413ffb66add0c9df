import { hash } from '../hash'

/** A list's third row stands for all that follow it. */
const LAST_RANK = 2

const kindOf = (element: Element): string => `${element.localName} ${element.classList[0] ?? ''}`

function rankOf(element: Element): number {
  let rank = 0
  let other = element.previousElementSibling
  for (; other && rank < LAST_RANK; other = other.previousElementSibling)
    if (other.localName === element.localName) rank++
  return rank
}

/**
 * Names an element's place in the markup, whatever it says just now: `family.rank`. The rows of a
 * list share a family. It holds only until the page changes.
 */
export function createSlots(): (element: Element) => string {
  const known = new Map<Element, string>()

  function slotOf(element: Element | null): string {
    if (!element || element === document.body) return '.'
    if (!known.has(element)) {
      const [family, rank] = slotOf(element.parentElement).split('.')
      known.set(element, `${hash(family + kindOf(element))}.${hash(`${rank}${rankOf(element)}`)}`)
    }
    return known.get(element)!
  }
  return slotOf
}
