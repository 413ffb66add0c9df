import { listen, stopAll, type Stop } from '../../helpers/emitter'

const SAVE_DELAY_MS = 100

export interface Deferred {
  schedule(): void
  /** Runs now if a run is waiting. */
  flush(): void
  stop: Stop
}

/** Runs `save` soon after `schedule`, off the path to the next paint, and before the page goes. */
export function deferSaving(save: () => void): Deferred {
  let timer: ReturnType<typeof setTimeout> | undefined

  function flush(): void {
    if (timer === undefined) return
    clearTimeout(timer)
    timer = undefined
    save()
  }

  return {
    schedule() {
      timer ??= setTimeout(flush, SAVE_DELAY_MS)
    },
    flush,
    stop: stopAll(
      flush,
      listen(window, 'pagehide', flush),
      listen(document, 'visibilitychange', flush),
    ),
  }
}
