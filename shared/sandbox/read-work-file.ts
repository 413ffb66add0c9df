import * as v from 'valibot'
import { shorten } from '../helpers/text'
import { decodeText } from '../json/decode'
import { parseJson, rejectRepeatedKeys } from '../json/parse'
import { isRecord } from '../json/record'
import { checkVersion } from '../json/version'
import { MAX_FILE_BYTES } from '../tasks/limits'
import { FORMAT, VERSION, workSchema, type Work } from './work-file'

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
