import { parseJson, rejectRepeatedKeys } from '../../json/parse'
import { isRecord } from '../../json/record'
import { checkVersion } from '../../json/version'
import { formatNumber, messageOf, shorten } from '../../helpers/text'
import { listProblem, titleProblem } from '../limits'
import { countTasks } from '../selectors'
import { createIdRegistry } from '../task'
import { BACKUP_FORMAT, BACKUP_VERSION, type Received } from './format'

type Fields = Record<string, unknown>

const LIST_KEYS = /^\s*(tasks|todos)\s*$/i
const TITLE_KEYS = /^\s*(title|name|text|todo)\s*$/i
const COMPLETED_KEYS = /^\s*(completed|done)\s*$/i
const ID_KEYS = /^\s*id\s*$/i
/** Other apps' ways to say "done". Ignoring one would quietly reopen a finished task. */
const COMPLETION_LOOKALIKES = /^(is_?)?(completed?|done|checked|finished)$|^(status|state)$/i
const COMPLETION_DATES = /^(completed|done|finished)_?(at|on|date)$/i
const SOUNDS_DONE = /^(true|1|yes|done|completed?|finished|closed)$/i
const TOTAL_KEYS = /^(total(_?(count|items|results))?|count)$/i
const MORE_KEYS = /^(next(_?(page|cursor))?|has_?(more|next(_?page)?))$/i
const MAX_ID_LENGTH = 100

const show = (value: unknown): string => shorten(JSON.stringify(value), 40)

function fieldsMatching(fields: Fields, keys: RegExp): [key: string, value: unknown][] {
  return Object.entries(fields).filter(([key, value]) => keys.test(key) && value !== null)
}

/** The one value that these keys agree on, if any is present. */
function readOne<T>(
  fields: Fields,
  keys: RegExp,
  read: (value: unknown, key: string) => T,
): T | undefined {
  const [first, ...others] = fieldsMatching(fields, keys)
  if (!first) return undefined
  const result = read(first[1], first[0])
  const rival = others.find(([key, value]) => read(value, key) !== result)
  if (rival) throw new Error(`“${first[0]}” and “${rival[0]}” disagree. Keep one of them.`)
  return result
}

function readList(data: unknown): unknown[] {
  if (Array.isArray(data)) return data
  if (isRecord(data) && data.format === BACKUP_FORMAT)
    checkVersion(data.version, BACKUP_VERSION, 'backup')
  const list = readOne(isRecord(data) ? data : {}, LIST_KEYS, (value, key): unknown[] => {
    if (!Array.isArray(value)) throw new Error(`“${key}” is ${show(value)}, not an array.`)
    return value
  })
  if (!list) throw new Error('It should hold an array, either bare or under “tasks” or “todos”.')
  return list
}

function readTitle(fields: Fields): string {
  const title = readOne(fields, TITLE_KEYS, (value, key) => {
    if (typeof value !== 'string') throw new Error(`“${key}” is ${show(value)}, not text.`)
    return value.trim()
  })
  if (title === undefined) throw new Error('it has no “title”, “name”, “text” or “todo”.')
  const problem = title === '' ? 'its title is blank.' : titleProblem(title)
  if (problem) throw new Error(problem)
  return title
}

function readCompleted(fields: Fields): boolean {
  const completed = readOne(fields, COMPLETED_KEYS, (value, key) => {
    const word = typeof value === 'object' ? '' : String(value).trim().toLowerCase()
    if (word === 'true' || word === '1') return true
    if (word === 'false' || word === '0') return false
    throw new Error(`“${key}” is ${show(value)}. Use true or false.`)
  })
  if (completed !== undefined) return completed

  const doubt =
    fieldsMatching(fields, COMPLETION_DATES).find(([, value]) => value) ??
    fieldsMatching(fields, COMPLETION_LOOKALIKES).find(
      ([, value]) => typeof value !== 'object' && SOUNDS_DONE.test(String(value).trim()),
    )
  if (!doubt) return false
  throw new Error(`“${doubt[0]}” is ${show(doubt[1])}. If that means done, use “completed”: true.`)
}

/** An id only tells tasks apart, so one that is missing or unusable is no reason to refuse. */
function readId(fields: Fields): string | undefined {
  const id = fieldsMatching(fields, ID_KEYS)[0]?.[1]
  if (typeof id === 'number') return String(id)
  return typeof id === 'string' && id !== '' && id.length <= MAX_ID_LENGTH ? id : undefined
}

/** Says so if a server's reply is one page of a longer list. */
function pageNote(data: unknown, received: number): string | undefined {
  if (!isRecord(data)) return undefined
  const fields = Object.assign({}, ...[data.meta, data.pagination].filter(isRecord), data) as Fields
  const total = Math.max(...fieldsMatching(fields, TOTAL_KEYS).map(([, n]) => Number(n) || 0))
  if (total > received)
    return `That was one page of a longer list: ${formatNumber(received)} of ${formatNumber(total)}.`
  const hasMore = fieldsMatching(fields, MORE_KEYS).some(([, value]) => value)
  return hasMore ? 'That was one page of a longer list.' : undefined
}

/** Reads a backup or a fetched reply whole, or throws an error naming the cause and the place. */
export function parseTasks(text: string): Received {
  const data = parseJson(text)
  const items = readList(data)
  const tooMany = listProblem(items.length, 0)
  if (tooMany) throw new Error(tooMany)
  rejectRepeatedKeys(text)

  const uniqueId = createIdRegistry()
  const tasks = items.map((item, index) => {
    try {
      if (!isRecord(item)) throw new Error(`it is ${show(item)}, not an object with a “title”.`)
      // The position, not a random id, so that importing one file twice adds nothing.
      const id = uniqueId(readId(item) ?? `imported-${index + 1}`)
      return { id, title: readTitle(item), completed: readCompleted(item) }
    } catch (cause) {
      throw new Error(`Task ${index + 1}: ${messageOf(cause)}`, { cause })
    }
  })

  const tooLong = listProblem(tasks.length, countTasks(tasks).characters)
  if (tooLong) throw new Error(tooLong)
  return { tasks, note: pageNote(data, tasks.length) }
}
