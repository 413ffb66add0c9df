import { CONTROLS, nameOf, roleOf } from './accessible'
import type { Target } from './gesture'
import { isVisible } from './state'

const rowOf = (element: Element): string | undefined =>
  element.closest('[aria-posinset]')?.getAttribute('aria-posinset') ?? undefined

/** A template and JSX leave different white space between tags. */
const isSameName = (a: string, b: string): boolean =>
  a === b || a.replaceAll(' ', '') === b.replaceAll(' ', '')

function withRole(root: Element, role: string, row: string | undefined): Element[] {
  const scope = row ? root.querySelectorAll(`[aria-posinset="${Number(row)}"]`) : [root]
  return [...scope]
    .flatMap((part) => [...(row ? [part] : []), ...part.querySelectorAll('*')])
    .filter((element) => roleOf(element) === role)
}

/** Innermost first, so that a wrapper on one side only does not shift the count. */
function named(elements: Element[], name: string): Element[] {
  const found = elements.filter((item) => isSameName(nameOf(item), name) && isVisible(item))
  return found.filter((item, index) => !item.contains(found[index + 1] ?? null))
}

export function describeTarget(root: Element, hit: Element): Target {
  const element = hit.closest(CONTROLS) ?? hit
  if (element === root || !root.contains(element))
    return { role: 'page', name: '', index: 0, namesakes: 1, rank: 0, peers: 1 }

  const [role, name, row] = [roleOf(element), nameOf(element), rowOf(element)]
  const peers = withRole(root, role, row)
  const namesakes = named(peers, name)
  return {
    role,
    name,
    index: Math.max(
      0,
      namesakes.findIndex((other) => element.contains(other)),
    ),
    namesakes: namesakes.length,
    rank: peers.indexOf(element),
    peers: peers.length,
    row,
  }
}

/** The element with this role, name and position. */
export function findTwin(root: Element, { role, name, index, row }: Target): Element | undefined {
  return role === 'page' ? root : named(withRole(root, role, row), name)[index]
}

/** For pages that may have drifted apart: failing a true twin, the element in the same place. */
export function findNearestTwin(root: Element, target: Target): Element | undefined {
  const twin = findTwin(root, target)
  if (twin) return twin
  const peers = withRole(root, target.role, target.row)
  const inPlace = peers.length === target.peers ? peers[target.rank] : undefined
  if (inPlace && isVisible(inPlace)) return inPlace
  return target.name ? named([...root.querySelectorAll('*')], target.name)[target.index] : undefined
}
