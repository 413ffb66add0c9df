import { shorten } from '../../helpers/text'
import { routeOf, type Sent, type View } from '../view'
import { parseOrKeep, unlikeFields, withoutIndexes } from './data'
import { unlike, type Difference } from './difference'

interface Parsed {
  /** The method, and the address without its query. */
  line: string
  isRead: boolean
  data: { query: Record<string, string>; body: unknown }
  /** The step that it was sent in. */
  index: number
}

export const isRead = (method: string): boolean => method === 'GET' || method === 'HEAD'

function parse({ method, address, body }: Sent, index: number): Parsed {
  const [path, search] = address.split(/\?(.*)/s)
  const params = new URLSearchParams(search)
  const query = Object.fromEntries(
    [...params.keys()].map((key) => [key, params.getAll(key).join()]),
  )
  const data = { query, body: body ? parseOrKeep(body) : undefined }
  return { line: `${method} ${path}`, isRead: isRead(method), data, index }
}

const isSame = (a: Parsed, b: Parsed): boolean =>
  a.line === b.line && unlikeFields(a.data, b.data).length === 0

/** A read is matched by any like it, and a write only by one that has matched no other. */
function unmatched(own: Parsed[], other: Parsed[]): Parsed[] {
  const free = new Set(other)
  return own.filter((request) => {
    const twin = [...free].find((each) => isSame(request, each))
    if (twin && !request.isRead) free.delete(twin)
    return !twin
  })
}

/** Of the requests in the last step, those that the other side has not made by then. */
export function requestDifferences(original: View[], port: View[]): Difference[] {
  const index = original.length - 1
  if (original[index]!.requests.length + port[index]!.requests.length === 0) return []
  const [ours, theirs] = [original, port].map((views) =>
    views.flatMap(({ requests }, at) => requests.map((sent) => parse(sent, at))),
  ) as [Parsed[], Parsed[]]
  const isNow = (request: Parsed): boolean => request.index === index
  const extra = new Set(unmatched(theirs, ours).filter(isNow))

  function lone(request: Parsed, isOurs: boolean): Difference[] {
    const query = Object.keys(request.data.query).map((key) => `${key}=…`)
    const line = shorten(request.line + (query.length > 0 ? `?${query.join('&')}` : ''), 120)
    const other = isOurs ? theirs : ours
    const isRepeat = other.some((each) => isNow(each) && isSame(each, request))
    return unlike(
      'request',
      routeOf(request.line),
      isOurs ? [line, undefined] : [undefined, line],
      () => (isRepeat ? `sends ${line} again` : `sends ${line}`),
      isRepeat ? 'does not repeat it' : 'does not',
    )
  }

  function changed(a: Parsed, b: Parsed): Difference[] {
    if (a.line !== b.line)
      return unlike('request', routeOf(a.line), [a.line, b.line], (line) => `sends ${line}`, '')
    return unlikeFields(a.data, b.data).flatMap(({ path, phrases }) =>
      unlike(
        'request',
        `${routeOf(a.line)} ${withoutIndexes(path)}`,
        phrases,
        (phrase) => `sends ${shorten(a.line, 120)} with ${phrase.replace(/\b(body|query)\./, '')}`,
        '',
      ),
    )
  }

  const missing = unmatched(ours, theirs).filter(isNow)
  const differences = missing.flatMap((request) => {
    const twin =
      [...extra].find(({ line }) => line === request.line) ??
      (missing.length === 1 && extra.size === 1 ? [...extra][0] : undefined)
    if (twin) extra.delete(twin)
    return twin ? changed(request, twin) : lone(request, true)
  })
  return [...differences, ...[...extra].flatMap((request) => lone(request, false))]
}
