// Reading a getter or a computed runs the user's code, which may throw or count. These never do.

/** The parts of a Vue ref that hold its value, where it has one yet. */
interface RefLike {
  _value?: unknown
  _object?: object
  _key?: PropertyKey
}

const stored = (object: object, key: PropertyKey): unknown =>
  Object.getOwnPropertyDescriptor(object, key)?.value

/** A value, or for a ref, the one that it last held. */
export function peek(value: unknown): unknown {
  if (typeof value !== 'object' || value === null || !('__v_isRef' in value)) return value
  const { _value, _object, _key } = value as RefLike
  return _object ? peek(stored(_object, _key!)) : _value
}

/** `Object.entries`, less the getters. Refs stay as they are. */
export function storedEntries(object: object): [string, unknown][] {
  return Object.keys(object).flatMap((key): [string, unknown][] => {
    const descriptor = Object.getOwnPropertyDescriptor(object, key)!
    return 'value' in descriptor ? [[key, descriptor.value]] : []
  })
}
