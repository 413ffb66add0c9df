import { decodeText } from '../../json/decode'
import { MAX_FILE_BYTES } from '../limits'
import type { TaskList } from '../task'
import { parseTasks } from './parse'

function checkSize(bytes: number): void {
  if (bytes > MAX_FILE_BYTES) throw new Error('It is larger than the limit of 10 MB.')
}

export async function readFile(file: Blob): Promise<TaskList> {
  checkSize(file.size)
  return parseTasks(decodeText(new Uint8Array(await file.arrayBuffer())))
}

/** Stops downloading at the limit, whatever length the server declared. */
export async function readResponse(response: Response): Promise<TaskList> {
  let received = 0
  const chunks: Uint8Array<ArrayBuffer>[] = []
  await response.body?.pipeTo(
    new WritableStream({
      write(chunk) {
        checkSize((received += chunk.length))
        chunks.push(chunk)
      },
    }),
  )
  return readFile(new Blob(chunks))
}
