import { messageOf } from '../../helpers/text.ts'
import { parseJson } from '../../json/parse.ts'
import { isRecord } from '../../json/record.ts'
import { extensionOf, isBinary, REPLIES_FILE } from '../file-names.ts'
import type { Files, Reply } from '../program.ts'
import { CompileError, lineAt } from './problem.ts'

const KEY = /^(?:([a-z]+) +)?(\S+)$/i

export function parseReplies(text: string): Reply[] {
  const refuse = (message: string, line?: number): Error =>
    new CompileError(message, line, REPLIES_FILE)
  let data: unknown
  try {
    data = text.trim() ? parseJson(text) : {}
  } catch (error) {
    throw refuse(messageOf(error), Number(/at line (\d+)/.exec(messageOf(error))?.[1]) || undefined)
  }
  if (!isRecord(data))
    throw refuse('Write one object, such as { "GET /api/user": { "name": "Ada" } }.')

  return Object.entries(data).map(([key, value]) => {
    const line = lineAt(text, Math.max(0, text.indexOf(JSON.stringify(key))))
    const [, method, address] = KEY.exec(key.trim()) ?? []
    if (!address) throw refuse(`“${key}” is not an address, or a method and an address.`, line)
    const isFull = isRecord(value) && ('$status' in value || '$body' in value)
    const { $status: status = 200, $body: body = null } = isFull ? value : { $body: value }
    if (typeof status !== 'number' || !Number.isInteger(status) || status < 200 || status > 599) {
      throw refuse(`The $status of “${key}” must be a whole number from 200 to 599.`, line)
    }
    return { method: method?.toUpperCase(), address, status, body }
  })
}

/** The canned replies, and then the text files of `public/`, which Vite would serve. */
export function repliesOf(files: Files, fallback = ''): Reply[] {
  const served = Object.keys(files)
    .filter(
      (path) => path.startsWith('public/') && !isBinary(path) && extensionOf(path) !== '.html',
    )
    .map((path) => ({
      method: 'GET',
      address: encodeURI(path.slice('public'.length)),
      status: 200,
      body: files[path],
    }))
  return [...parseReplies(files[REPLIES_FILE] ?? fallback), ...served]
}
