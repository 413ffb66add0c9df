// Requests and stored values are compared field by field, so that one unsteady id hides no more.
import { shorten } from '../../helpers/text'
import { excerpt } from '../../mirror/difference'

const MAX_FIELDS = 2000
const SECRET_NAME =
  /pass(w|phrase|code|\b|_)|pwd|secret|token|auth(?!or(?!i[sz]))|session|credential|[cx]srf|api.?key|jwt|cookie/i

export const isSecretName = (name: string): boolean => SECRET_NAME.test(name)

export function parseOrKeep(text: string): unknown {
  try {
    return JSON.parse(text)
  } catch {
    return text
  }
}

/** Each value in some JSON by its path, such as `items[0].title`. */
export function fieldsOf(data: unknown, path = '', fields = new Map<string, unknown>()) {
  if (fields.size >= MAX_FIELDS) return fields
  if (Array.isArray(data)) {
    fields.set(path, data.length === 1 ? ['1 item'] : [`${data.length} items`])
    data.forEach((item, index) => fieldsOf(item, `${path}[${index}]`, fields))
  } else if (typeof data === 'object' && data !== null)
    for (const [key, value] of Object.entries(data))
      fieldsOf(value, path ? `${path}.${key}` : key, fields)
  else fields.set(path, data)
  return fields
}

export interface UnlikeField {
  path: string
  /** Each side's value in words: “title “Milk””, or “no title”. */
  phrases: [string, string]
}

/** `owner` is the name that the data goes by, which may show that all of it is secret. */
export function unlikeFields(a: unknown, b: unknown, owner = ''): UnlikeField[] {
  const [ours, theirs] = [fieldsOf(a), fieldsOf(b)]

  function phrase(path: string, own: unknown, other: unknown, isSecond: boolean): string {
    const name = shorten(path, 60)
    if (own === undefined) return `no ${name || 'value'}`
    if (Array.isArray(own)) return name ? `${own[0]} in ${name}` : `${own[0]}`
    if (isSecretName(`${owner} ${path}`))
      return `${isSecond && other !== undefined ? 'another' : 'a'} secret ${name || 'value'}`
    const value = typeof own === 'string' ? excerpt(own, String(other)) : String(own)
    return name ? `${name} set to ${value}` : value
  }

  return [...new Set([...ours.keys(), ...theirs.keys()])].flatMap((path): UnlikeField[] => {
    const [x, y] = [ours.get(path), theirs.get(path)]
    if (JSON.stringify(x) === JSON.stringify(y)) return []
    return [{ path, phrases: [phrase(path, x, y, false), phrase(path, y, x, true)] }]
  })
}

export const withoutIndexes = (path: string): string => path.replace(/\[\d+\]/g, '[]')
