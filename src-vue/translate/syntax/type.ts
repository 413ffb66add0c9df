export type Kind =
  | 'string'
  | 'number'
  | 'boolean'
  | 'null'
  | 'array'
  | 'object'
  | 'set'
  | 'map'
  | 'function'
  /** Made by a class, such as a Date or an Error. */
  | 'instance'
  | 'unknown'

/** What a value may be, as far as the choice of React code depends on it. `null` covers `undefined`. */
export interface Type {
  kinds: Kind[]
  /** Of a list or a Set, any value of a record, or a function's result. */
  element?: Type
  fields?: Record<string, Type>
  /** It may be `null` itself, which few DOM props take. */
  hasNull?: boolean
}

export const only = (kind: Kind): Type => ({ kinds: [kind] })
export const listOf = (element?: Type): Type => ({ kinds: ['array'], element })

export const UNKNOWN = only('unknown')
export const STRING = only('string')
export const NUMBER = only('number')
export const BOOLEAN = only('boolean')
export const NULL = only('null')
/** No value at all: it adds nothing to a union. */
export const NEVER: Type = { kinds: [] }

export function union(...types: Type[]): Type {
  if (types.length === 1) return types[0]!
  const elements = types.flatMap((type) => type.element ?? [])
  const fields: Record<string, Type> = Object.create(null)
  for (const [key, type] of types.flatMap((type) => Object.entries(type.fields ?? {}))) {
    fields[key] = fields[key] ? union(fields[key], type) : type
  }
  return {
    kinds: [...new Set(types.flatMap((type) => type.kinds))],
    element: elements.length > 0 ? union(...elements) : undefined,
    hasNull: types.some((type) => type.hasNull) || undefined,
    fields: types.some((type) => type.fields) ? fields : undefined,
  }
}

export const may = (type: Type, ...kinds: Kind[]): boolean =>
  type.kinds.some((kind) => kinds.includes(kind))

/** Certainly one of these. */
export const is = (type: Type, ...kinds: Kind[]): boolean =>
  type.kinds.length > 0 && type.kinds.every((kind) => kinds.includes(kind))

export const without = (type: Type, ...kinds: Kind[]): Type => ({
  ...type,
  kinds: type.kinds.filter((kind) => !kinds.includes(kind)),
})

/** One of these wherever it is known and present. */
export const seems = (type: Type, ...kinds: Kind[]): boolean =>
  is(without(type, 'null', 'unknown'), ...kinds)

export const isPrimitive = (type: Type): boolean => is(type, 'string', 'number', 'boolean', 'null')

export function elementOf(type: Type): Type {
  if (seems(type, 'string')) return STRING
  const values = Object.values(type.fields ?? {})
  const element = type.element ?? (values.length > 0 ? union(...values) : UNKNOWN)
  return element.kinds.length > 0 ? element : UNKNOWN
}

export function fieldOf(type: Type, key: string): Type {
  if (type.fields && Object.hasOwn(type.fields, key)) return type.fields[key]!
  if (key === 'length' || (key === 'size' && seems(type, 'set', 'map'))) return NUMBER
  return type.element && (seems(type, 'object') || /^\d+$/.test(key)) ? type.element : UNKNOWN
}

/** Text, a number or a boolean. Something that has only ever been `null` may yet hold an object. */
export const isPlainValue = (type: Type): boolean => isPrimitive(type) && !is(type, 'null')
