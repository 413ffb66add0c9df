// Keeps what is secret out of all that is compared, and so out of every report.
import { fieldsOf, isSecretName, parseOrKeep } from '../../shared/explorer/differences/data.ts'

export interface Secrets {
  /** From a password field, a cookie or a header. */
  add(secret: string): void
  addHeaders(headers: Record<string, string>): void
  /** The user name's password, and each value in the query with a name such as `token`. */
  addAddress(address: string): void
  /** What looks like a key, among stored or sent data with a name such as `token`. */
  addData(name: string, text: string): void
  /** Numbers each, so that two secrets still differ. */
  hide(text: string): string
  /** The same for every string in some data. */
  hideIn<T>(data: T): T
  readonly all: string[]
}

/** A shorter one would blot out ordinary words. */
const MIN_LENGTH = 6
const KEY_LIKE = /^(?=.*\d)[\w.~+/=%:-]{12,}$/
/** These are the explorer's own words, whatever a cookie happens to hold. */
const VOCABULARY = new Set(['type', 'role', 'states', 'slots', 'paint', 'method', 'kind', 'place'])

function decoded(text: string): string {
  try {
    return decodeURIComponent(text)
  } catch {
    return text
  }
}

export function createSecrets(): Secrets {
  const masks = new Map<string, string>()
  let longestFirst: string[] = []
  let count = 0

  function add(secret: string): void {
    if (secret.trim().length < MIN_LENGTH || masks.has(secret)) return
    const mask = `[secret ${++count}]`
    const inQuery = new URLSearchParams({ '': secret }).toString().slice(1)
    for (const form of [
      secret,
      decoded(secret),
      inQuery,
      inQuery.replaceAll('+', '%20'),
      JSON.stringify(secret).slice(1, -1),
    ])
      if (!masks.has(form)) masks.set(form, mask)
    longestFirst = [...masks.keys()].sort((a, b) => b.length - a.length)
  }

  const hide = (text: string): string =>
    text.length < MIN_LENGTH
      ? text
      : longestFirst.reduce((rest, secret) => rest.replaceAll(secret, masks.get(secret)!), text)

  function hideIn<T>(data: T): T {
    if (typeof data === 'string') return hide(data) as T
    if (typeof data !== 'object' || data === null || masks.size === 0) return data
    if (Array.isArray(data)) return data.map(hideIn) as T
    const entries = Object.entries(data).map(([key, value]) =>
      VOCABULARY.has(key) ? [key, value] : [key.includes(' ') ? hide(key) : key, hideIn(value)],
    )
    return Object.fromEntries(entries) as T
  }

  return {
    add,
    addHeaders(headers) {
      for (const [name, value] of Object.entries(headers))
        if (isSecretName(name) || (name.startsWith('x-') && KEY_LIKE.test(value)))
          add(value.replace(/^(Bearer|Basic|Token) /i, ''))
    },
    addAddress(address) {
      if (URL.canParse(address)) add(new URL(address).password)
      for (const [, name, value] of address.matchAll(/[?&#]([^?&#=]+)=([^&#]+)/g))
        if (isSecretName(name!)) add(value!)
    },
    addData(name, text) {
      for (const [path, value] of fieldsOf(parseOrKeep(text)))
        if (typeof value === 'string' && KEY_LIKE.test(value) && isSecretName(path || name))
          add(value)
    },
    hide,
    hideIn,
    get all() {
      return longestFirst
    },
  }
}
