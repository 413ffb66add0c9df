// What an import from a package that is not here gives. Nobody knows whether it is a component, a
// plugin, a class or a function, so it can be used as any of them.

export type StandIn = ((...args: unknown[]) => unknown) & { [name: string]: unknown }

/** The look of the translator's placeholders, so that the two sides show the same. */
export const BOX_STYLE = { display: 'inline-block', outline: '1px dashed gray', padding: '2px' }
export const LABEL_STYLE = { opacity: 0.6 }

export interface Disguise {
  /** What the framework looks for on a component. A key that is there gives its value. */
  fields(label: string): Record<string, unknown>
  /** The placeholder, if this call is the framework rendering it. */
  render(label: string, args: unknown[], self: StandIn): unknown
}

export function createStandIn(label: string, disguise: Disguise): StandIn {
  const fields: Record<PropertyKey, unknown> = {
    then: undefined,
    toJSON: undefined,
    length: 0,
    name: label,
    displayName: label,
    [Symbol.toPrimitive]: () => '',
    [Symbol.iterator]: () => [].values(),
    ...disguise.fields(label),
  }
  // The same each time, or a component such as `Menu.Item` would mount afresh on every render.
  const member = (key: string): unknown => (fields[key] ??= createStandIn(key, disguise))
  const self = new Proxy(function () {}, {
    apply: (_target, _this, args) => disguise.render(label, args, self) ?? member('result'),
    construct: () => member('result') as object,
    get(target, key) {
      if (Object.hasOwn(fields, key)) return fields[key]
      if (key === 'prototype') return target.prototype
      return typeof key === 'symbol' || /^(_|\$\$)/.test(key) ? undefined : member(key)
    },
    set: (_target, key, value) => Reflect.set(fields, key, value),
  }) as StandIn
  return self
}

export const absentFields = (names: string): Record<string, undefined> =>
  Object.fromEntries(names.split(' ').map((name) => [name, undefined]))
