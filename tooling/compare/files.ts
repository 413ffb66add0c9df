// The user's files: canned replies, and Playwright's record of a logged-in browser.
import { readFileSync } from 'node:fs'
import * as v from 'valibot'
import { messageOf } from '../../shared/helpers/text.ts'
import { decodeText } from '../../shared/json/decode.ts'
import { parseJson, rejectRepeatedKeys } from '../../shared/json/parse.ts'
import { parseReplies } from '../../shared/sandbox/compile/replies.ts'
import type { Reply } from '../../shared/sandbox/program.ts'
import type { App } from './apps.ts'

const CAUSES: Record<string, string> = {
  ENOENT: 'There is no such file.',
  EISDIR: 'It is a folder.',
}

function read<T>(option: string, path: string, parse: (text: string) => T): T {
  try {
    return parse(decodeText(readFileSync(path)))
  } catch (cause) {
    const why = CAUSES[(cause as NodeJS.ErrnoException).code ?? ''] ?? messageOf(cause)
    throw new Error(`${option} "${path}" could not be read. ${why}`, { cause })
  }
}

export const readReplies = (path: string): Reply[] =>
  read('--replies', path, (text) => {
    const replies = parseReplies(text)
    rejectRepeatedKeys(text)
    return replies
  })

const pair = { name: v.string(), value: v.string() }
const cookie = v.object({
  ...pair,
  domain: v.string(),
  path: v.optional(v.string(), '/'),
  expires: v.optional(v.number(), -1),
  httpOnly: v.optional(v.boolean(), false),
  secure: v.optional(v.boolean(), false),
  sameSite: v.optional(v.picklist(['Strict', 'Lax', 'None']), 'Lax'),
})
const origin = v.looseObject({ origin: v.string(), localStorage: v.array(v.object(pair)) })
const storageState = v.object({
  cookies: v.optional(v.array(cookie), []),
  origins: v.optional(v.array(origin), []),
})

export type StorageState = v.InferOutput<typeof storageState>

/** Its errors quote nothing from the file, which is full of secrets. */
export const readStorageState = (path: string): StorageState =>
  read('--storage-state', path, (text) => {
    let data: unknown
    try {
      data = parseJson(text)
    } catch (error) {
      // eslint-disable-next-line preserve-caught-error
      throw new Error(messageOf(error).replace(/: “.*” was not expected/s, ''))
    }
    const { success, output, issues } = v.safeParse(storageState, data)
    if (success && output.cookies.length + output.origins.length > 0) return output
    const where = issues && v.getDotPath(issues[0])
    throw new Error(
      `${where ? `Its ${where} is missing, or of the wrong kind` : 'It has no cookies and no origins'}. Save one with "npx playwright open --save-storage=<file> <address>".`,
    )
  })

/** A state is saved on one site, and both apps must start with it. */
export function stateFor(app: App, other: App, { cookies, origins }: StorageState): StorageState {
  const { hostname, protocol } = app.start
  const cookiesOf = (host: string): StorageState['cookies'] =>
    cookies.filter(({ domain }) => `.${host}`.endsWith(`.${domain.replace(/^\./, '')}`))
  const source =
    [app, other]
      .map(({ start }) => origins.find((entry) => entry.origin === start.origin))
      .find(Boolean) ?? origins[0]
  const lenders = [
    other.start.hostname,
    source && new URL(source.origin).hostname,
    cookies[0]?.domain,
  ]
  const borrowed =
    lenders.map((host) => cookiesOf(host ?? '')).find((list) => list.length > 0) ?? []
  const moved = cookiesOf(hostname).length > 0 ? [] : borrowed
  const isPlain = protocol === 'http:'

  return {
    cookies: [
      ...cookies,
      ...moved.map((each) => ({
        ...each,
        domain: hostname,
        ...(isPlain && !each.name.startsWith('__') && { secure: false, sameSite: 'Lax' as const }),
      })),
    ],
    origins: [
      ...origins.filter((entry) => entry !== source),
      ...(source ? [{ ...source, origin: app.start.origin }] : []),
    ],
  }
}
