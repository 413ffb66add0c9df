import type { Recorder } from '../../trace/events'
import { rateLimit } from '../rate-limit'
import { halt } from './post'

const WINDOW_MS = 2000
/** More than an animation on the fastest screen, or the shortest interval, would cause. */
const MAX_UPDATES = 1200

/**
 * React notices an effect that sets state for ever, unless the effect waits for a promise or a
 * timer first. This stops that kind too.
 */
export function stopRenderLoops(): Recorder {
  const isRunaway = rateLimit(MAX_UPDATES, WINDOW_MS)
  let isCounted = false

  return ({ kind }) => {
    if (kind !== 'render' || isCounted) return
    // One update may render any number of components.
    isCounted = true
    queueMicrotask(() => (isCounted = false))

    if (!isRunaway(performance.now())) return
    halt({
      message:
        'The code kept rendering, hundreds of times a second, so it was stopped. Look for an effect or a watcher that sets state each time it runs, and check what it depends on.',
    })
  }
}
