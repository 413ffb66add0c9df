import { isRecord } from '../json/record'
import { count } from '../helpers/text'
import { describe } from './describe'

/** Above this many, changes to a list are counted and not listed. */
const MAX_LISTED = 2
const MAX_LINES = 5
const MAX_DEPTH = 5

type Item = Record<string, unknown>

const hasId = (value: unknown): value is Item => isRecord(value) && 'id' in value
const labelOf = (item: unknown): string =>
  describe(hasId(item) ? (item.title ?? item.name ?? item.text ?? item.id) : item)
const keyOf = (item: unknown): unknown => (hasId(item) ? item.id : item)

const isCollection = (value: unknown): value is Set<unknown> | Map<unknown, unknown> =>
  value instanceof Set || value instanceof Map

/** Stops at the first difference, which keeps a change to every item of a long list cheap. */
function isEqual(a: unknown, b: unknown, depth = 0): boolean {
  if (Object.is(a, b)) return true
  if (depth >= MAX_DEPTH || typeof a !== 'object' || typeof b !== 'object' || !a || !b) return false
  if (a instanceof Date || b instanceof Date) return Object.is(a.valueOf(), b.valueOf())
  if (isCollection(a) && isCollection(b)) return isEqual([...a], [...b], depth + 1)
  for (const key in a) if (!isEqual((a as Item)[key], (b as Item)[key], depth + 1)) return false
  return Object.keys(a).length === Object.keys(b).length
}

function summarise(path: string, verb: string, items: unknown[]): string[] {
  if (items.length > MAX_LISTED) return [`${path}: ${count(items.length, 'item')} ${verb}`]
  return items.map((item) => `${path}: ${verb} ${labelOf(item)}`)
}

function diffArrays(path: string, before: unknown[], after: unknown[], depth: number): string[] {
  if (before.length === after.length && isRecord(before[0]) && !hasId(before[0])) {
    return before.flatMap((old, index) => diff(`${path}[${index}]`, old, after[index], depth + 1))
  }

  // Pair items by position while their ids agree, so a long list needs no lookup table.
  const edits: [unknown, unknown][] = []
  function pair(old: unknown, now: unknown): boolean {
    if (old === now) return true
    if (keyOf(old) !== keyOf(now)) return false
    if (!isEqual(old, now)) edits.push([old, now])
    return true
  }
  let [start, oldEnd, newEnd] = [0, before.length, after.length]
  while (start < oldEnd && start < newEnd && pair(before[start], after[start])) start++
  while (start < oldEnd && start < newEnd && pair(before[oldEnd - 1], after[newEnd - 1])) {
    oldEnd--
    newEnd--
  }

  const [oldRest, newRest] = [before.slice(start, oldEnd), after.slice(start, newEnd)]
  const [oldByKey, newKeys] = [
    new Map(oldRest.map((item) => [keyOf(item), item])),
    new Set(newRest.map(keyOf)),
  ]
  const added = newRest.filter(
    (item) => !oldByKey.has(keyOf(item)) || !pair(oldByKey.get(keyOf(item)), item),
  )
  const removed = oldRest.filter((item) => !newKeys.has(keyOf(item)))
  const isReordered = oldRest.length + newRest.length > 0 && added.length + removed.length === 0

  return [
    ...summarise(path, 'added', added),
    ...summarise(path, 'removed', removed),
    ...(isReordered ? [`${path}: reordered`] : []),
    ...(edits.length > MAX_LISTED
      ? summarise(path, 'changed', edits)
      : edits.flatMap(([old, now]) => diff(`${path}[${labelOf(old)}]`, old, now, depth + 1))),
  ]
}

function diff(path: string, before: unknown, after: unknown, depth: number): string[] {
  if (Object.is(before, after)) return []
  if (depth < MAX_DEPTH && Array.isArray(before) && Array.isArray(after)) {
    return diffArrays(path || 'state', before, after, depth)
  }
  if (depth < MAX_DEPTH && before instanceof Set && after instanceof Set) {
    return isEqual(before, after) ? [] : diffArrays(path || 'state', [...before], [...after], depth)
  }
  if (depth < MAX_DEPTH && before instanceof Map && after instanceof Map) {
    return [...new Set([...before.keys(), ...after.keys()])].flatMap((key) =>
      diff(`${path}[${describe(key)}]`, before.get(key), after.get(key), depth + 1),
    )
  }
  if (before instanceof Date || after instanceof Date) {
    if (isEqual(before, after)) return []
  } else if (depth < MAX_DEPTH && isRecord(before) && isRecord(after)) {
    return Object.keys({ ...before, ...after }).flatMap((key) =>
      diff(path ? `${path}.${key}` : key, before[key], after[key], depth + 1),
    )
  }
  return [`${path || 'state'}: ${describe(before)} → ${describe(after)}`]
}

/** What differs between two states, as a few lines. Unchanged parts must keep their identity. */
export function describeChanges(before: unknown, after: unknown): string[] {
  const lines = diff('', before, after, 0)
  if (lines.length <= MAX_LINES) return lines
  return [...lines.slice(0, MAX_LINES - 1), `and ${lines.length - MAX_LINES + 1} more changes`]
}
