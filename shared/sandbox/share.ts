// A share link carries `v1.` and then the files as JSON, deflated, in base64url.
import * as v from 'valibot'
import type { PerFramework } from '../helpers/framework'
import { filesSchema } from './drafts'
import type { Files } from './program'

export type SharedCode = PerFramework<Files>

const VERSION = 'v1'
const MAX_CODE_BYTES = 200_000
const MAX_FILES = 200
/** JSON spends up to six bytes on one, so code within the limit never unpacks to more than this. */
const MAX_JSON_BYTES = MAX_CODE_BYTES * 7
const DAMAGED = 'The link is damaged. It may have been cut short when it was copied.'
const TOO_LARGE = `The link holds more than the limit of ${MAX_CODE_BYTES / 1000} kB of code, or ${MAX_FILES} files.`

const schema = v.object({ vue: filesSchema, react: filesSchema })

function sizeProblem({ vue, react }: SharedCode): string | null {
  const files = Math.max(Object.keys(vue).length, Object.keys(react).length)
  if (files > MAX_FILES) return `There are ${files} files, and the limit is ${MAX_FILES}.`
  const bytes = new Blob([vue, react].flatMap((side) => Object.entries(side).flat())).size
  if (bytes <= MAX_CODE_BYTES) return null
  return `The code is ${Math.ceil(bytes / 1000)} kB, and the limit is ${MAX_CODE_BYTES / 1000} kB.`
}

export async function encodeShare(code: SharedCode): Promise<string> {
  const problem = sizeProblem(code)
  if (problem)
    throw new Error(`${problem} That is a link’s limit: download the project to pass it on.`)
  const packed = new Blob([JSON.stringify(code)])
    .stream()
    .pipeThrough(new CompressionStream('deflate'))
  const bytes = new Uint8Array(await new Response(packed).arrayBuffer())
  const base64 = btoa(Array.from(bytes, (byte) => String.fromCharCode(byte)).join(''))
  return `${VERSION}.${base64.replaceAll('+', '-').replaceAll('/', '_').replaceAll('=', '')}`
}

/** Undefined as soon as it passes the limit: a short link can unpack to a great deal. */
async function unpack(base64url: string): Promise<string | undefined> {
  const binary = atob(base64url.replaceAll('-', '+').replaceAll('_', '/'))
  const packed = new Blob([Uint8Array.from(binary, (character) => character.charCodeAt(0))])
  const reader = packed.stream().pipeThrough(new DecompressionStream('deflate')).getReader()
  const chunks: BlobPart[] = []
  let size = 0
  for (let next = await reader.read(); !next.done; next = await reader.read()) {
    if ((size += next.value.length) > MAX_JSON_BYTES) return void (await reader.cancel())
    chunks.push(next.value)
  }
  return new Blob(chunks).text()
}

export async function decodeShare(token: string): Promise<SharedCode> {
  const [, version, payload] = /^(v\d+)\.(.*)$/s.exec(token) ?? []
  if (!version || !payload) throw new Error(DAMAGED)
  if (version !== VERSION) throw new Error('The link was made by another version of Tandem.')
  if (payload.length > MAX_CODE_BYTES * 2) throw new Error(TOO_LARGE)

  let code: SharedCode | undefined
  try {
    const json = await unpack(payload)
    code = json === undefined ? undefined : v.parse(schema, JSON.parse(json))
  } catch (cause) {
    throw new Error(DAMAGED, { cause })
  }
  if (!code || sizeProblem(code)) throw new Error(TOO_LARGE)
  return code
}

/** A short name for a link, under which edits to its code are kept. The end holds its checksum. */
export function shareId(token: string): string {
  return `${token.length}-${token.slice(-16)}`
}
