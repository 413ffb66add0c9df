import { halt } from './post'

const MAX_REPEATS = 10
const MAX_CHAIN = 40
/** A shorter timer only puts work off. A longer one is polling, which is meant to go on. */
const PAUSE_MS = 50

/** Takes a request's name, and returns what to call when its reply arrives. */
export type RequestWatcher = (request: string) => () => void

/**
 * An effect that fetches and sets state on every render goes round as slowly as the server answers,
 * so no rate shows it. Its mark is a chain: each request follows a reply, with no gesture or pause.
 */
export function stopRequestLoops(
  locate: () => { file: string; line: number } | undefined,
): RequestWatcher {
  let chain: string[] = []
  const breakChain = (): void => void (chain = [])

  for (const type of ['click', 'input', 'keydown', 'pointermove', 'scroll', 'focus']) {
    window.addEventListener(type, breakChain, true)
  }
  for (const name of ['setTimeout', 'setInterval'] as const) {
    const schedule: (handler: TimerHandler, ms?: number, ...args: unknown[]) => number =
      window[name].bind(window)
    const watched: typeof schedule = (handler, ms = 0, ...args) => {
      if (typeof handler !== 'function' || !(ms >= PAUSE_MS)) return schedule(handler, ms, ...args)
      return schedule(() => (breakChain(), handler(...args)), ms)
    }
    Object.assign(window, { [name]: watched })
  }

  return (request) => {
    const own = [...chain, request]
    if (
      own.length > MAX_CHAIN ||
      own.filter((earlier) => earlier === request).length > MAX_REPEATS
    ) {
      halt({
        ...locate(),
        message: `Each reply led straight to another request (${request.slice(0, 200)}), so the code was stopped. Look for an effect or a watcher that fetches and sets state each time it runs, and check what it depends on.`,
      })
    }
    return () => void (chain = own)
  }
}
