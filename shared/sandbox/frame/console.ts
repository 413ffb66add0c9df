import { shorten } from '../../helpers/text'
import { describe } from '../../trace/describe'
import type { LogLine } from '../messages'
import { rateLimit } from '../rate-limit'
import { halt } from './post'

const DETAILED = { depth: 3, entries: 12, characters: 200 }
const MAX_LINES_A_SECOND = 500
const LEVELS = {
  log: 'log',
  info: 'log',
  debug: 'log',
  table: 'log',
  warn: 'warn',
  error: 'error',
} as const
/** Redux Toolkit times its own checks. With a sandbox's little state, that only shows a busy machine. */
const SLOW_CHECK = /^\w+StateInvariantMiddleware took \d+ms/

const show = (value: unknown): string =>
  typeof value === 'string' ? value : describe(value, DETAILED)

/** Joins arguments as a browser's console does. React's warnings rely on `%s`. */
function formatArguments([first, ...rest]: unknown[]): string {
  const head =
    typeof first === 'string'
      ? first.replace(/%[sdifoOc]/g, (mark) => {
          if (rest.length === 0) return mark
          const value = rest.shift()
          return mark === '%c' ? '' : show(value)
        })
      : show(first)
  return shorten([head, ...rest.map(show)].join(' ').trim(), 2000)
}

export function captureConsole(report: (line: LogLine) => void): void {
  let isFlood = rateLimit(MAX_LINES_A_SECOND, 1000)
  // A comparison makes gestures far faster than a person, and each may rightly log something.
  const countAfresh = (): void => void (isFlood = rateLimit(MAX_LINES_A_SECOND, 1000))
  for (const type of ['pointerdown', 'keydown']) window.addEventListener(type, countAfresh, true)

  for (const [method, level] of Object.entries(LEVELS)) {
    console[method as keyof typeof LEVELS] = (...args: unknown[]) => {
      if (isFlood(performance.now())) {
        return halt({
          message: `The code logged more than ${MAX_LINES_A_SECOND} lines in a second, so it was stopped. Look for a loop that never ends.`,
        })
      }
      const text = args.length > 0 ? formatArguments(args) : ''
      if (level === 'warn' && SLOW_CHECK.test(text)) return
      report({ level, text })
      // React only warns about this one, and goes on rendering for ever.
      if (level === 'error' && text.startsWith('Maximum update depth exceeded')) {
        halt({
          message:
            'An effect sets state on every render, and each new state causes another render, so the code was stopped. Check the effect’s dependency array.',
        })
      }
    }
  }
}
