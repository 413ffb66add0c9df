import { placeAt, type Program } from '../program'
import { halt, hasHalted, nextTask } from './post'

const BUSY_MS = 1000
/** With fewer calls than this, a busy second is more likely a slow machine than a loop. */
const MANY_CALLS = 10_000
const PATIENCE_MS = 4000

const now = performance.now.bind(performance)
let busySince: number | undefined
let calls = 0

/** Called at the top of each loop and function. Throws once one task has run for too long. */
export function guard(program: Program, line: number): void {
  if (busySince === undefined) {
    busySince = now()
    calls = 0
    void nextTask().then(() => (busySince = undefined))
  }
  if (now() - busySince > (++calls > MANY_CALLS ? BUSY_MS : PATIENCE_MS)) {
    const message =
      'The code ran for over a second without a break, so it was stopped. Look for a loop that never ends, or a component that renders itself.'
    halt({ ...placeAt(program, line), message })
  }
  if (hasHalted()) throw new Error('The code was stopped.')
}

/** For waiting on a person, whose time is not the code's. */
export function withoutGuard<T>(wait: () => T): T {
  const start = now()
  const result = wait()
  if (busySince !== undefined) busySince += now() - start
  return result
}
