import * as v from 'valibot'
import { decodeText } from '../json/decode'
import { parseJson, rejectRepeatedKeys } from '../json/parse'
import { isRecord } from '../json/record'
import { checkVersion } from '../json/version'
import { progressSchema } from '../lessons/progress'
import { MAX_FILE_BYTES } from '../tasks/limits'
import { shorten } from '../helpers/text'
import { draftSchema } from './drafts'

const FORMAT = 'tandem-work'
const VERSION = 1

const id = v.pipe(
  v.string(),
  v.regex(/^[\w/-]{1,100}$/, 'This is not the name of a lesson or a draft'),
)
const workSchema = v.object({
  drafts: v.record(id, draftSchema),
  progress: v.record(id, progressSchema),
})

/** All that a learner has done: drafts by their id, and progress by lesson. */
export type Work = v.InferOutput<typeof workSchema>

export function serializeWork(work: Work): string {
  return `${JSON.stringify({ format: FORMAT, version: VERSION, ...work }, null, 2)}\n`
}

/** Reads an exported file whole, or throws an error naming the cause and the place. */
export async function readWork(file: Blob): Promise<Work> {
  if (file.size > MAX_FILE_BYTES) throw new Error('It is larger than the limit of 10 MB.')
  const text = decodeText(new Uint8Array(await file.arrayBuffer()))
  const data = parseJson(text)
  if (!isRecord(data) || data.format !== FORMAT) {
    throw new Error(
      'It is not a file of drafts and progress. A backup of tasks is imported on the Compare page.',
    )
  }
  checkVersion(data.version, VERSION, 'file')
  rejectRepeatedKeys(text)

  const result = v.safeParse(workSchema, data, { abortEarly: true })
  if (result.success) return result.output
  const [issue] = result.issues
  throw new Error(shorten(`At ${v.getDotPath(issue)}: ${issue.message}.`, 300))
}
