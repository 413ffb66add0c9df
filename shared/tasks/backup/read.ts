import { MAX_FILE_BYTES } from '../limits'
import type { Received } from './format'

function checkSize(bytes: number): void {
  if (bytes > MAX_FILE_BYTES) throw new Error('It is larger than the limit of 10 MB.')
}

/**
 * Most visits never import, so the parser loads on demand. It is a worker because a browser
 * remembers an `import()` that failed, and would refuse it until the page is reloaded.
 */
export async function readFile(file: Blob): Promise<Received> {
  checkSize(file.size)
  const parser = new Worker(new URL('./worker.ts', import.meta.url), { type: 'module' })
  parser.postMessage(file)
  return new Promise<Received>((resolve, reject) => {
    parser.onmessage = ({ data }: MessageEvent<Received | string>) =>
      typeof data === 'string' ? reject(new Error(data)) : resolve(data)
    parser.onerror = () =>
      reject(new Error('The code that reads it could not be loaded. Try again.'))
  }).finally(() => parser.terminate())
}

/** Stops downloading at the limit, whatever length the server declared. */
export async function readResponse(response: Response): Promise<Received> {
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
