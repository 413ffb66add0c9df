import { escapeRegExp } from '../../helpers/text'
import type { ApiRequest } from '../../lessons/checks'
import type { Reply } from '../program'

const withoutSlash = (address: string): string => address.replace(/\/(?=\?|$)/, '')

/** An address with no query matches whatever query the request has. */
export function matches(address: string, url: string): boolean {
  const pattern = withoutSlash(address).split('*').map(escapeRegExp).join('.*')
  const asked = withoutSlash(address.includes('?') ? url : url.replace(/\?.*/, ''))
  const wanted = new RegExp(`^${pattern}$`)
  return wanted.test(asked) || wanted.test(asked.replace(/(%[\da-f]{2})+/gi, decodeOrKeep))
}

function decodeOrKeep(escaped: string): string {
  try {
    return decodeURIComponent(escaped)
  } catch {
    return escaped
  }
}

/** The first canned reply that fits. A string is sent as it is, and anything else as JSON. */
export function cannedReply(
  replies: Reply[],
  { method, url }: Pick<ApiRequest, 'method' | 'url'>,
): Response | undefined {
  const reply = replies.find(
    (entry) => (entry.method ?? method) === method && matches(entry.address, url),
  )
  if (!reply) return undefined
  const { status, body } = reply
  if ([204, 205, 304].includes(status)) return new Response(null, { status })
  return typeof body === 'string' ? new Response(body, { status }) : Response.json(body, { status })
}

export function howToAnswer({ method, url }: ApiRequest): string {
  const key = JSON.stringify(`${method} ${url.replace(/\?.*/, '')}`)
  return `This frame has no network. To answer this request, add a file named replies.json that holds { ${key}: { "any": "JSON" } }.`
}
