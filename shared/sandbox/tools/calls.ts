// Calling a worker's functions from the page.
import { messageOf } from '../../helpers/text'

export type Methods = Record<string, (...args: never[]) => unknown>
/** A function cannot be posted. If the last argument is one, its calls come back as reports. */
type Call = { id: number; method: string; args: unknown[]; takesReports: boolean }
type Answer = { id: number; value?: unknown; error?: string; report?: unknown[] }

/** A Sass loop can run for ever, and nothing inside a worker can stop it. */
const PATIENCE_MS = 30_000

/** In a worker: answers the page's calls. */
export function serve(methods: Methods): void {
  self.onmessage = async ({ data: { id, method, args, takesReports } }: MessageEvent<Call>) => {
    if (takesReports)
      args.push((...report: unknown[]) => self.postMessage({ id, report } satisfies Answer))
    try {
      self.postMessage({ id, value: await methods[method]!(...(args as never[])) } satisfies Answer)
    } catch (error) {
      self.postMessage({ id, error: messageOf(error) } satisfies Answer)
    }
  }
}

export type Caller<T extends Methods> = <M extends keyof T & string>(
  method: M,
  ...args: Parameters<T[M]>
) => Promise<Awaited<ReturnType<T[M]>>>

/** Starts a worker from its script. After `onEnd`, every call fails. */
export function startWorker<T extends Methods>(
  script: Blob,
  onEnd: () => void,
  advice = 'Press Restart to try again.',
): Caller<T> {
  const url = URL.createObjectURL(new Blob([script], { type: 'text/javascript' }))
  const worker = new Worker(url)
  const waiting = new Map<number, (answer: Answer) => void>()
  let nextId = 0
  let cause: string | undefined

  function end(error: string): void {
    cause = error
    worker.terminate()
    URL.revokeObjectURL(url)
    onEnd()
    for (const [id, settle] of waiting) settle({ id, error })
  }

  worker.onmessage = ({ data }: MessageEvent<Answer>) => waiting.get(data.id)?.(data)
  worker.onerror = (event) => {
    event.preventDefault()
    end(`A tool has stopped working (${event.message}). ${advice}`)
  }

  return (method, ...args) =>
    new Promise((resolve, reject) => {
      if (cause) return reject(new Error(cause))
      const id = ++nextId
      const tooLong = `A tool took too long, so it was stopped. ${advice}`
      const last: unknown = args.at(-1)
      const takesReports = typeof last === 'function'
      let timer = setTimeout(end, PATIENCE_MS, tooLong)
      waiting.set(id, ({ value, error, report }) => {
        clearTimeout(timer)
        if (report && takesReports) {
          timer = setTimeout(end, PATIENCE_MS, tooLong)
          return last(...report)
        }
        waiting.delete(id)
        if (error === undefined) resolve(value as never)
        else reject(new Error(error))
      })
      worker.postMessage({
        id,
        method,
        args: takesReports ? args.slice(0, -1) : args,
        takesReports,
      } satisfies Call)
    })
}
