const warned = new Set()

/** Stands in for a function or an object that is still to be ported. It can be called or read, and warns once. */
export function missing(name) {
  const standIn = new Proxy(function () {}, {
    apply() {
      if (!warned.has(name))
        console.warn(`${name} is still to be ported: see its TODO.`)
      warned.add(name)
      return standIn
    },
    construct: () => standIn,
    get(target, key) {
      if (key === Symbol.toPrimitive) return () => ''
      if (key === Symbol.iterator) return () => [].values()
      if (key === 'length') return 0
      if (key === 'then' || key === '$$typeof' || typeof key === 'symbol')
        return undefined
      return key === 'prototype' ? target.prototype : standIn
    },
    set: () => true,
  })
  return standIn
}
