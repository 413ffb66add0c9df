import { count, shorten } from '../helpers/text'
import { peek, storedEntries } from './peek'

interface Size {
  depth: number
  entries: number
  characters: number
}

const BRIEF: Size = { depth: 1, entries: 3, characters: 40 }

function describeObject(value: object, size: Size): string {
  if (value instanceof Error) return `${value.name}: ${value.message}`
  if (value instanceof Date) return String(value.toJSON())
  if ('preventDefault' in value && 'type' in value) return `${String(value.type)} event`
  if (typeof Node !== 'undefined' && value instanceof Node) {
    return `<${value.nodeName.toLowerCase()}>`
  }

  const inner = { ...size, depth: size.depth - 1 }
  const join = (parts: string[], total: number): string =>
    [...parts, ...(total > parts.length ? ['…'] : [])].join(', ')

  if (Array.isArray(value) || value instanceof Set || value instanceof Map) {
    const items: unknown[] = Array.isArray(value) ? value : [...value]
    if (items.length > 0 && (size.depth <= 0 || items.length > size.entries)) {
      return `[${count(items.length, 'item')}]`
    }
    return `[${items.map((item) => describe(item, inner)).join(', ')}]`
  }

  const entries = storedEntries(value)
  if (entries.length === 0)
    return value.constructor?.name === 'Object' ? '{}' : String(value.constructor?.name ?? '{}')
  if (size.depth <= 0) return '{…}'
  const parts = entries
    .slice(0, size.entries)
    .map(([key, item]) => `${key}: ${describe(item, inner)}`)
  return `{ ${join(parts, entries.length)} }`
}

/** Any value as a short line of text, at a cost that does not grow with its size. */
export function describe(given: unknown, size: Size = BRIEF): string {
  const value = peek(given)
  if (typeof value === 'string') return `"${shorten(value, size.characters)}"`
  if (typeof value === 'function') return `ƒ ${value.name}`.trim()
  if (typeof value !== 'object' || value === null) return String(value)
  try {
    return describeObject(value, size)
  } catch {
    // A proxy may throw, and looking must never break what is looked at.
    return '{…}'
  }
}

export function describeArguments(args: readonly unknown[]): string {
  return args.map((arg) => describe(arg)).join(', ')
}
