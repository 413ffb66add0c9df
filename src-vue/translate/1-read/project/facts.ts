/**
 * What files learn from each other: a component's props, a hook's result, a setter that a caller needs.
 * A file that read a fact before it changed is translated again.
 */
export class Facts {
  /** The files whose translation is out of date. */
  readonly stale = new Set<string>()
  /** The file being translated. */
  reader = ''
  #values = new Map<string, { value: unknown; text: string }>()
  #readers = new Map<string, Set<string>>()

  get(key: string): unknown {
    if (!this.#readers.get(key)?.add(this.reader)) this.#readers.set(key, new Set([this.reader]))
    return this.peek(key)
  }

  peek = (key: string): unknown => this.#values.get(key)?.value

  set(key: string, value: unknown): void {
    const text = JSON.stringify(value)
    if (this.#values.get(key)?.text === text) return
    this.#values.set(key, { value, text })
    for (const reader of this.#readers.get(key) ?? []) this.stale.add(reader)
  }
}

/** A kind of fact that one file states. */
export function fact<T>(kind: string) {
  return {
    get: (facts: Facts, key: string) => facts.get(`${kind} ${key}`) as T | undefined,
    set: (facts: Facts, key: string, value: T) => facts.set(`${kind} ${key}`, value),
  }
}

/** A kind of fact that many files add to. */
export function listFact<T = string>(kind: string) {
  return {
    get: (facts: Facts, key: string) => (facts.get(`${kind} ${key}`) ?? []) as T[],
    add(facts: Facts, key: string, value: T): void {
      const list = (facts.peek(`${kind} ${key}`) ?? []) as T[]
      const text = JSON.stringify(value)
      if (!list.some((known) => JSON.stringify(known) === text))
        facts.set(`${kind} ${key}`, [...list, value])
    },
  }
}
